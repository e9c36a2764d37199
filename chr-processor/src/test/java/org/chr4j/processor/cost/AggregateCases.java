package org.chr4j.processor.cost;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.processor.cost.Case.ADAPTIVE;
import static org.chr4j.processor.cost.Case.NOT_SAT;
import static org.chr4j.processor.cost.Run.term;

import java.util.List;
import java.util.stream.LongStream;

/** Costs of aggregates, of absence under deletion, and of explaining failures. */
final class AggregateCases {
  static final List<Case> ALL =
      List.of(
          new Case(
                  "Threshold",
                  NOT_SAT,
                  "account(long id), entry(long cents), closed(long id), negative(long id)",
                  "account(A), S is sum(C, entry(C), absent(closed(A))) ==> S < 0 | negative(A).")
              .driver("an absence that is the same for all members", AggregateCases::enter),
          new Case(
                  "Least",
                  ADAPTIVE,
                  "c(long x), least(long x)",
                  "c(X), absent(c(Y) | Y < X) ==> least(X).")
              .inEachOrder(AggregateCases::drain),
          new Case(
                  "Chain",
                  ADAPTIVE,
                  "link(long from, long to), at(long place), stop(long place)",
                  """
                  at(A), link(A, B) ==> at(B).
                  at(A), stop(A) ==> fail.
                  """)
              .driver("a minimal explanation with every label", AggregateCases::explainChain),
          new Case(
                  "GuardedChain",
                  ADAPTIVE,
                  "link(long from, long to), at(long place), stop(long place), open(long place)",
                  """
                  at(A), link(A, B) ==> at(B).
                  at(A), stop(A), absent(open(A)) ==> fail.
                  """)
              .driver("a minimal explanation with every label", AggregateCases::explainChain),
          new Case(
                  "Overdrawn",
                  ADAPTIVE,
                  "limit(long cents), entry(long cents)",
                  "limit(L), S is sum(C, entry(C)) ==> S > L | fail.")
              .driver("a minimal explanation with half the labels", AggregateCases::explainSum));

  private AggregateCases() {}

  private static void enter(Run run) {
    run.tell("account", 1);
    run.tellEach(i -> term("entry", i));
    run.tell("entry", -run.n * run.n);
    run.expectRange("negative", 1, 2);
  }

  private static void drain(Run run) {
    run.each(i -> run.insert("C", i));
    LongStream.range(0, run.n - 1).forEach(i -> run.call("removeC", i));
    run.expectRange("least", run.n - 1, run.n);
  }

  private static void explainChain(Run run) {
    run.tellEach(i -> term("link", i, i + 1));
    run.tell("stop", run.n);
    run.tell("at", 0);
    assertThat(run.adaptive().minimalExplanation()).hasSize((int) run.n + 2);
  }

  private static void explainSum(Run run) {
    run.tellEach(i -> term("entry", 1));
    run.tell("limit", run.n / 2);
    assertThat(run.adaptive().minimalExplanation()).hasSize((int) run.n / 2 + 2);
  }
}
