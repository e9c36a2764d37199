package org.chr4j.runtime.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chr4j.runtime.engine.Access;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;

/**
 * What the rules of a handler have done, from the {@code trace()} method that {@code @Handler(trace
 * = true)} gives it. Work that was undone stays in the trace.
 *
 * <p>A trace keeps the first {@link #limit} events and is then {@linkplain #isCut cut}. Counts,
 * listeners and {@link #whyNot} go on working after that. Like its handler, a trace serves one
 * thread at a time, and a listener or a method that a rule calls must not use it.
 */
public final class Trace {
  /** How many events a trace keeps unless it is given another {@linkplain #setLimit limit}. */
  public static final int DEFAULT_LIMIT = 10_000;

  private final Recorder recorder;
  private final Journal journal;

  Trace(Recorder recorder) {
    this.recorder = recorder;
    this.journal = recorder.journal;
  }

  /** Returns the events kept so far, oldest first, as an immutable list. */
  public List<TraceEvent> events() {
    return read(() -> List.copyOf(journal.events()));
  }

  /**
   * Calls a listener at each later event, as it happens, also once the trace is cut. A listener
   * that throws is dropped, and the exception goes to the thread's handler for uncaught exceptions;
   * the rules run on.
   */
  public Subscription listen(Consumer<? super TraceEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    return readCurrent(() -> journal.listen(listener));
  }

  /** Returns the tries and firings of each rule, in the order of the rules. */
  public List<RuleCount> counts() {
    return read(this::allCounts);
  }

  /**
   * Returns the tries and firings of one rule.
   *
   * @throws IllegalArgumentException if no rule has that name
   */
  public RuleCount count(String rule) {
    return read(() -> recorder.count(indexOf(rule)));
  }

  /**
   * Returns the derivation of a stored constraint or, if none is identical to the term, of the
   * latest such constraint to have left the store. A negative literal is {@code not(c(X))}.
   *
   * @throws IllegalArgumentException if the trace knows no such constraint
   */
  public Derivation why(Term constraint) {
    Objects.requireNonNull(constraint, "constraint");
    return derivationOf(
        tracked -> tracked.latest.term().sameAs(constraint), TermWriter.abbreviate(constraint));
  }

  /**
   * Like {@link #why(Term)}, for a constraint written as text. A variable stands for the unbound
   * variable of that name, and {@code _} for anything.
   *
   * @throws SyntaxException if the text is not one term
   * @throws IllegalArgumentException if the trace knows no such constraint
   */
  public Derivation why(String constraint) {
    Patterns pattern = new Patterns(List.of(constraint), recorder.program.operators());
    return derivationOf(
        tracked -> {
          pattern.release(0);
          return tracked.latest.text().equals(constraint)
              || (pattern.match(0, tracked.latest.term()) && pattern.matchedNamesakes());
        },
        constraint);
  }

  /**
   * Returns the nearest partial matches of a rule in the present store. This runs the rule's guard,
   * but fires nothing and records nothing.
   *
   * @throws IllegalArgumentException if no rule has that name
   */
  public WhyNot whyNot(String rule) {
    return recorder
        .program
        .engine()
        .inquire(
            () -> {
              recorder.noteMerges();
              recorder.catchUp();
              return NearMatchSearch.run(recorder, indexOf(rule));
            });
  }

  /** Returns how many events are kept. */
  public int limit() {
    return read(journal::limit);
  }

  /**
   * Sets how many events are kept. Those already kept stay, and a trace that is cut stays cut until
   * it is {@linkplain #clear cleared}.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public void setLimit(int events) {
    if (events < 0) {
      throw new IllegalArgumentException("the limit of a trace cannot be negative: " + events);
    }
    change(() -> journal.setLimit(events));
  }

  /** Returns whether more has happened than the trace has kept. */
  public boolean isCut() {
    return read(journal::isCut);
  }

  /** Forgets the events, derivations and counts, and records afresh from the present store. */
  public void clear() {
    change(recorder::clear);
  }

  /** Returns the derivation graph of the kept events in Graphviz's DOT language. */
  public String toGraphviz() {
    return read(() -> Graphviz.of(journal, cutNotice()));
  }

  /** Returns a page that steps through the kept events. It is one file, and loads nothing. */
  public String toHtml(String title) {
    Objects.requireNonNull(title, "title");
    return read(() -> HtmlPage.of(title, recorder.rules, allCounts(), journal, cutNotice()));
  }

  /** Writes {@link #toHtml} to a file, with the file's name as the title. */
  public void writeHtml(Path file) throws IOException {
    Files.writeString(file, toHtml(String.valueOf(file.getFileName())));
  }

  /** Returns the kept events, one to a line, and a last line if the trace is cut. */
  @Override
  public String toString() {
    return read(
        () -> {
          StringJoiner lines = new StringJoiner("\n");
          journal.events().forEach(event -> lines.add(event.toString()));
          return (journal.isCut() ? lines.add(cutNotice()) : lines).toString();
        });
  }

  private List<RuleCount> allCounts() {
    List<RuleCount> counts = new ArrayList<>();
    for (int rule = 0; rule < recorder.rules.size(); rule++) {
      counts.add(recorder.count(rule));
    }
    return List.copyOf(counts);
  }

  /** Returns a sentence that says where the trace is cut, or nothing if it is whole. */
  private String cutNotice() {
    if (!journal.isCut()) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        "The trace is cut after %,d events, and has %,d of %,d firings.",
        journal.events().size(),
        journal.events().stream().filter(TraceEvent.Firing.class::isInstance).count(),
        allCounts().stream().mapToLong(RuleCount::firings).sum());
  }

  private Derivation derivationOf(Predicate<Tracked> test, String asked) {
    return readCurrent(
        () -> {
          Tracked tracked = recorder.mirror.find(test);
          if (tracked == null) {
            throw new IllegalArgumentException(
                (asked + " is neither in the store nor in the trace. " + cutNotice()).strip());
          }
          return tracked.derivation.seenAs(tracked.latest, tracked.fate);
        });
  }

  private int indexOf(String rule) {
    List<String> names = recorder.rules.stream().map(RuleOutline::name).toList();
    int index = names.indexOf(Objects.requireNonNull(rule, "rule"));
    if (index < 0) {
      throw new IllegalArgumentException("no rule is named " + rule + "; the rules are " + names);
    }
    return index;
  }

  private <T> T readCurrent(Supplier<T> query) {
    return read(
        () -> {
          recorder.catchUp();
          return query.get();
        });
  }

  private <T> T read(Supplier<T> query) {
    Access access = recorder.program.engine().access;
    boolean nested = access.enterToRead();
    try {
      recorder.noteMerges();
      return query.get();
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  private void change(Runnable change) {
    Access access = recorder.program.engine().access;
    access.enter();
    try {
      change.run();
    } finally {
      access.leave();
    }
  }
}
