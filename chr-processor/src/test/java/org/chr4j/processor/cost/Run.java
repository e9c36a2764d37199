package org.chr4j.processor.cost;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Throwables;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** A new handler of any mode, as a driver sees it. Only what the handler is told to do counts. */
public final class Run {
  /** The size of the input. */
  final long n;

  final ChrHandler handler;
  private final Map<String, Method> methods = new HashMap<>();
  private Arrival arrival = Arrival.SHUFFLED;
  private int labels;

  private Run(ChrHandler handler, long n) {
    this.handler = handler;
    this.n = n;
  }

  /** Returns a driver, ready to run once. It takes only types that the loaders have in common. */
  public static Runnable prepare(String name, String driver, Mode mode, long n)
      throws ReflectiveOperationException {
    String suffix =
        switch (mode) {
          case PLAIN -> "Handler";
          case ADAPTIVE -> "AdaptiveHandler";
          case SAT -> "SatHandler";
        };
    Class<?> type = Class.forName("batch." + name.toLowerCase(Locale.ROOT) + "." + name + suffix);
    Run run = new Run((ChrHandler) type.getConstructor().newInstance(), n);
    Case chosen =
        Stream.concat(Case.all().stream(), EditCases.ALL.stream())
            .filter(one -> one.name().equals(name))
            .findAny()
            .orElseThrow();
    return () -> chosen.drivers().get(driver).accept(run);
  }

  static Compound term(String name, Object... arguments) {
    return Work.uncounted(() -> Terms.compound(name, arguments));
  }

  Run arriving(Arrival order) {
    arrival = order;
    return this;
  }

  /** Returns the numbers below n, in the order of arrival. */
  List<Long> numbers() {
    return arrival.of(n);
  }

  void each(LongConsumer action) {
    numbers().forEach(action::accept);
  }

  void tellEach(LongFunction<Term> goal) {
    each(i -> tell(goal.apply(i)));
  }

  /** Tells a goal, and returns the label that it has in adaptive mode. */
  int tell(Term goal) {
    if (handler instanceof SatHandler sat) {
      sat.add(sat.termFormula(goal));
    } else if (handler instanceof AdaptiveHandler adaptive) {
      adaptive.assume(labels).tellTerm(goal);
    } else {
      plain().tellTerm(goal);
    }
    return labels++;
  }

  int tell(String name, Object... arguments) {
    return tell(term(name, arguments));
  }

  /** Tells a constraint so that {@code removeName} takes it back. */
  void insert(String name, Object... arguments) {
    call(
        handler instanceof AdaptiveHandler ? "insert" + name : name.toLowerCase(Locale.ROOT),
        arguments);
  }

  /** Calls the generated method that takes the arguments one by one. */
  Object call(String name, Object... arguments) {
    Method method =
        methods.computeIfAbsent(
            name,
            key ->
                Stream.of(handler.getClass().getMethods())
                    .filter(one -> one.getName().equals(name))
                    .filter(one -> Stream.of(one.getParameterTypes()).noneMatch(Class::isRecord))
                    .findAny()
                    .orElseThrow());
    try {
      return Objects.requireNonNullElse(method.invoke(handler, arguments), handler);
    } catch (ReflectiveOperationException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new LinkageError(name, e);
    }
  }

  /** Runs the rules on what was told so far, in the mode that waits to be asked. */
  void settle() {
    if (handler instanceof SatHandler sat) {
      assertThat(sat.solve()).isEqualTo(Status.UNKNOWN);
    }
  }

  PlainHandler plain() {
    return (PlainHandler) handler;
  }

  AdaptiveHandler adaptive() {
    return (AdaptiveHandler) handler;
  }

  /** Checks that the stored constraints of a name are these, in any order. */
  void expect(String name, Stream<? extends Term> expected) {
    settle();
    Stream<Term> stored =
        Work.uncounted(handler::storedTerms).stream()
            .filter(one -> one instanceof Compound compound && compound.name().equals(name));
    assertWithMessage("%s for n = %s", name, n).that(texts(stored)).isEqualTo(texts(expected));
  }

  /** Checks that a constraint with one argument is stored for just the numbers in a range. */
  void expectRange(String name, long from, long to) {
    expect(name, LongStream.range(from, to).mapToObj(i -> term(name, i)));
  }

  void expectEach(String name, LongFunction<Term> expected) {
    expect(name, LongStream.range(0, n).mapToObj(expected));
  }

  private List<String> texts(Stream<? extends Term> terms) {
    return Work.uncounted(() -> terms.map(handler::printTerm).sorted().toList());
  }
}
