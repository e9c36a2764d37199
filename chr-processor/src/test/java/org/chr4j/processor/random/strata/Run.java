package org.chr4j.processor.random.strata;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.trace.Trace;

/** Makes edits on a handler and on its oracle, and compares the two after each. */
abstract class Run {
  final Driver driver;

  /** Whether an edit has brought the poison, after which a rule or a query may throw. */
  boolean poisoned;

  private final Program program;
  private final Dice dice = new Dice(0);
  private final Multiset<Object> mirror = HashMultiset.create();
  private final List<Term> heard = new ArrayList<>();
  private final List<Object> events = new ArrayList<>();
  private int open;

  Run(Program program, ChrHandler handler) {
    this.program = program;
    this.driver = new Driver(handler);
    listenToAll();
  }

  private void listenToAll() {
    mirror.clear();
    heard.clear();
    for (Relation relation : program.relations) {
      mirror.addAll(driver.records(relation));
      listen("on" + relation.capitalised() + "Added", mirror::add);
      listen(
          "on" + relation.capitalised() + "Removed",
          record ->
              assertWithMessage("heard %s go, which never came", record)
                  .that(mirror.remove(mirrored(record)))
                  .isTrue());
    }
    for (Var hole : driver.holes) {
      int at = heard.size();
      heard.add(hole.deref());
      driver.call("onBound", hole, (Consumer<Term>) value -> heard.set(at, value));
    }
  }

  /** Makes an edit that is not one of those that both modes share. */
  abstract void make(Edit edit);

  /** Returns what puts the oracle back to where it is now. */
  abstract Runnable mark();

  abstract void check();

  /** Makes a handler of the same mode the one that edits go to, and returns it. */
  abstract ChrHandler renew(Batch batch, String name);

  /** Goes on with a handler from a batch, restored from the present one. */
  final void restart(Batch batch, String name) {
    driver.moveTo(renew(batch, name));
    listenToAll();
  }

  /** Returns the events since it was last asked, sorted, and the store in its order. */
  final String news() {
    String news =
        events.stream()
                .map(event -> event.getClass().getSimpleName() + driver.components(event))
                .sorted()
                .toList()
            + " "
            + driver.handler.storedTerms();
    events.clear();
    return news;
  }

  /** Runs a session, or as much of it as stays small. */
  final void run(List<Edit> edits) {
    try {
      edits.forEach(this::step);
    } catch (Store.TooLarge enough) {
      Probes.fuse = 0;
    }
  }

  /** Makes an edit and checks the outcome. One that throws must leave everything as it was. */
  final void step(Edit edit) {
    Runnable undo = mark();
    poisoned |= edit.mentions(Probes.POISON);
    Probes.tapped.clear();
    int before = events.size();
    boolean silent =
        open > 0 || edit.kind() == Edit.Kind.ROLL_BACK || edit.kind() == Edit.Kind.ABANDON;
    try {
      apply(edit);
    } catch (Probes.Tripped | LimitExceededException stopped) {
      if (!poisoned && !isStopped(edit)) {
        throw stopped;
      }
      undo.run();
      Probes.tapped.clear();
      silent = true;
    }
    if (silent) {
      assertWithMessage("events of undone or open work").that(events).hasSize(before);
    }
    check();
    if (open == 0) {
      checkListeners();
    }
    if (program.traced) {
      // Asking reads the views, which must change no later answer.
      String rule = "rule" + (1 + dice.below(program.rules.size()));
      assertThat(((Trace) driver.call("trace")).whyNot(rule).toString()).startsWith(rule);
    }
  }

  final void apply(Edit edit) {
    switch (edit.kind()) {
      case COMMIT, ROLL_BACK -> inCheckpoint(edit);
      case LIMIT, TRIP -> {
        Probes.fuse = edit.kind() == Edit.Kind.TRIP ? edit.number() : 0;
        driver.handler.setLimits(
            edit.kind() == Edit.Kind.TRIP ? Limits.none() : Limits.none().withSteps(edit.number()));
        try {
          edit.inner().forEach(this::apply);
        } finally {
          Probes.fuse = 0;
          driver.handler.setLimits(Limits.none());
        }
      }
      default -> make(edit);
    }
  }

  /** Compares the store and the answers to the queries. */
  final void compare(Store store, boolean ordered) {
    Multiset<Fact> found = driver.picture(program.relations);
    Multiset<Fact> expected = store.picture();
    if (!found.equals(expected)) {
      throw new AssertionError(
          "missing "
              + Multisets.difference(expected, found)
              + ", surplus "
              + Multisets.difference(found, expected));
    }
    // Views are brought up to date when they are read, so some changes should pile up unread.
    program.questions.stream()
        .filter(question -> dice.percent(60))
        .forEach(question -> ask(question, store, ordered));
  }

  private void ask(Question question, Store store, boolean ordered) {
    List<Object> arguments =
        question.parameters().stream().map(one -> argument(one.sort())).toList();
    List<?> records;
    try {
      records = (List<?>) driver.callOn(driver.handler, question.name(), arguments);
    } catch (Probes.Tripped tripped) {
      assertWithMessage("%s throws", question.name()).that(poisoned).isTrue();
      return;
    }
    var same =
        assertWithMessage("%s%s", question.name(), arguments)
            .that(Lists.transform(records, driver::components))
            .containsExactlyElementsIn(question.answers(arguments, store));
    if (ordered && program.inputs.containsAll(question.match().heads)) {
      same.inOrder();
    }
  }

  /** A parameter that also stands in a typed argument has that type, and so takes no hole. */
  private Object argument(Sort sort) {
    return (sort == Sort.TERM ? Sort.LONG : sort).sample(dice);
  }

  private static boolean isStopped(Edit edit) {
    return edit.kind() == Edit.Kind.LIMIT || edit.kind() == Edit.Kind.TRIP;
  }

  private void inCheckpoint(Edit edit) {
    Runnable undo = mark();
    try (Checkpoint checkpoint = (Checkpoint) driver.call("newCheckpoint")) {
      open++;
      edit.inner().forEach(this::step);
      if (edit.kind() == Edit.Kind.COMMIT) {
        checkpoint.commit();
      } else {
        undo.run();
      }
    } finally {
      open--;
      Probes.tapped.clear();
    }
  }

  private void listen(String method, Consumer<Object> listener) {
    driver.call(method, listener.andThen(events::add));
  }

  private Object mirrored(Object record) {
    return mirror.contains(record)
        ? record
        : Iterables.find(mirror, other -> asMirrored(other).equals(asMirrored(record)), record);
  }

  /** In plain mode a binding inside a constraint is no event, so records may differ by that. */
  private Object asMirrored(Object record) {
    return driver.handler instanceof PlainHandler
        ? List.of(record.getClass(), driver.components(record))
        : record;
  }

  private void checkListeners() {
    List<Object> stored = new ArrayList<>();
    program.relations.forEach(relation -> stored.addAll(driver.records(relation)));
    assertWithMessage("what the listeners heard")
        .that(HashMultiset.create(Iterables.transform(mirror, this::asMirrored)))
        .isEqualTo(HashMultiset.create(Iterables.transform(stored, this::asMirrored)));
    for (int i = 0; i < heard.size(); i++) {
      assertWithMessage("the last value heard for H%s", i)
          .that(heard.get(i))
          .isEqualTo(driver.holes.get(i).deref());
    }
  }
}
