package org.chr4j.processor.cost;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.processor.cost.Case.ADAPTIVE;
import static org.chr4j.processor.cost.Case.NOT_SAT;
import static org.chr4j.processor.cost.Case.PLAIN;
import static org.chr4j.processor.cost.Run.term;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Var;

/** Costs of variables, histories and labels, whatever the plan. */
final class EngineCases {
  static final List<Case> ALL =
      List.of(
          new Case("Aliases", NOT_SAT, "p(Term x, long i), done(long i)", "p(a, I) <=> done(I).")
              .driver("in a row", run -> alias(run.arriving(Arrival.ASCENDING), false))
              .driver("in pieces", run -> alias(run, false))
              .driver("with the first", run -> alias(run, true)),
          new Case("Watchers", PLAIN, "p(Term x, long i)", "p(a, _) <=> true.")
              .driver("undone calls on a full array", EngineCases::undoAtCapacity),
          new Case(
                  "Revival",
                  ADAPTIVE,
                  "p(long x), q(long y), r(long x, long y), hide(long x)",
                  """
                  hide(X) \\ p(X) <=> true.
                  p(X), q(Y) ==> r(X, Y).
                  """)
              .driver("a fact with many partners", EngineCases::revive),
          new Case("Labels", ADAPTIVE, "p(long x), q(long x)", "p(X) ==> q(X).")
              .driver("of each fact", EngineCases::askLabels));

  private EngineCases() {}

  private static void alias(Run run, boolean withFirst) {
    List<Var> variables = Stream.generate(run.handler::newVar).limit(run.n + 1).toList();
    run.tellEach(i -> term("p", variables.get((int) i), i));
    run.tellEach(
        i -> term("=", variables.get(withFirst ? 0 : (int) i), variables.get((int) i + 1)));
    run.tell("=", variables.get(0), run.handler.parseTerm("a"));
    run.expectRange("done", 0, run.n);
  }

  private static void undoAtCapacity(Run run) {
    Var x = run.handler.newVar("X");
    long full = Long.highestOneBit(run.n);
    LongStream.range(0, full).forEach(i -> run.tell("p", x, i));
    run.each(
        i -> assertThat(run.plain().entails(run.plain().termGoal(term("p", x, -1)))).isFalse());
    run.expect("p", LongStream.range(0, full).mapToObj(i -> term("p", x, i)));
  }

  /** The store is quadratic, so it is small and filling it does not count. */
  private static void revive(Run run) {
    long side = run.n / 10;
    Work.uncounted(
        () ->
            LongStream.range(0, side)
                .mapToObj(i -> run.tell(",", term("p", i), term("q", i)))
                .toList());
    for (int round = 0; round < 5; round++) {
      run.adaptive().delete(run.tell("hide", side - 1));
    }
    run.expect("r", LongStream.range(0, side * side).mapToObj(i -> term("r", i / side, i % side)));
  }

  private static void askLabels(Run run) {
    LongStream.range(0, run.n).forEach(i -> run.tell("p", i));
    try {
      Class<?> type = run.handler.getClass();
      List<?> facts = (List<?>) type.getMethod("qConstraints").invoke(run.handler);
      assertThat(facts).hasSize((int) run.n);
      for (int i = 0; i < facts.size(); i++) {
        Object fact = facts.get(i);
        Object labels = type.getMethod("labelsOf", fact.getClass()).invoke(run.handler, fact);
        assertThat((Iterable<?>) labels).containsExactly(i);
      }
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error overBudget) {
        throw overBudget;
      }
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
