package org.chr4j.clauses;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.clauses.Answers.store;
import static org.chr4j.clauses.Answers.values;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.clauses.loops.LoopsHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.PrologException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, atomic calls and search strategies, inside clauses. */
public class ControlTest {
  @Constraint("mark(Term value)")
  @Constraint("guarded")
  @Rule("guarded <=> spin | true")
  @Rule("spin :- spin")
  @Rule("grow(N) :- M is N + 1, grow(M), mark(N)")
  @Rule("deep(far) :- member(_, [1, 2]), member(_, [1, 2]). deep(near).")
  @Rule("first(X) :- deep(X), !")
  @Rule("sign(N, negative) :- N < 0, !. sign(0, zero) :- !. sign(_, positive).")
  @Rule("picky(X) :- member(Y, [1, 2, 3]), Y > 2, !, X = Y. picky(none).")
  @Rule("settled(X) :- once(deep(X))")
  @Rule("risky(X) :- catch((member(X, [1, 2]), X > 1, throw(big)), big, X = caught)")
  @Rule("stop :- nb_setval(seen, 1), interrupt, spin")
  public static class Loops {
    public static void interrupt() {
      Thread.currentThread().interrupt();
    }
  }

  private final LoopsHandler h = new LoopsHandler();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spin",
        "grow(0)",
        "guarded",
        "repeat, fail",
        "between(1, inf, _), fail",
        "length(_, _), fail",
        "findall(_, repeat, _)",
        "catch(spin, _, true)",
        "assertz((again :- again)), again"
      })
  void limitsStopAnEndlessGoalAndUndoIt(String goal) {
    Limits none = Limits.none();
    for (Limits limits : List.of(none.withSteps(2000), none.withTimeout(Duration.ofMillis(10)))) {
      h.setLimits(limits);
      assertThrows(LimitExceededException.class, () -> store(h, "mark(1), " + goal));
      h.setLimits(none);
      assertThat(h.storedTerms()).isEmpty();
      assertThat(values(h, "sign(0, X)")).containsExactly("zero");
    }
  }

  @Test
  void anInterruptCannotBeCaught() {
    try {
      assertThrows(LimitExceededException.class, () -> store(h, "mark(1), catch(stop, _, true)"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(h.storedTerms()).isEmpty();
  }

  @Test
  void anUncaughtBallReachesJavaAndUndoesTheCall() {
    var error = assertThrows(PrologException.class, () -> store(h, "mark(1), throw(oops(1))"));
    assertThat(h.printTerm(error.ball())).isEqualTo("oops(1)");
    assertThat(h.storedTerms()).isEmpty();
  }

  @Test
  void undoingLeavesTheDatabaseAndNbGlobalsAlone() {
    String changes = "mark(1), assertz(fact(1)), nb_setval(kept, 1), b_setval(lost, 1)";
    store(h, "b_setval(lost, 0)");
    assertThrows(FailureException.class, () -> store(h, changes + ", fail"));
    try (Checkpoint checkpoint = h.newCheckpoint()) {
      store(h, changes);
      checkpoint.rollback();
    }
    assertThat(h.storedTerms()).isEmpty();
    assertThat(values(h, "fact(X) ; nb_getval(kept, X) ; b_getval(lost, X)"))
        .containsExactly("1", "1", "1", "0")
        .inOrder();
  }

  static Stream<Strategy> strategies() {
    return Stream.of(
        Strategy.depthFirst(),
        Strategy.breadthFirst(),
        Strategy.iterativeDeepening(1),
        Strategy.limitedDiscrepancy(),
        Strategy.limitedDiscrepancyWithRestarts(),
        Strategy.iterativeDeepeningWithRestarts(1),
        Strategy.bestFirst(() -> 0));
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void aCutAfterTestsMeansTheSameUnderEveryStrategy(Strategy strategy) {
    assertThat(values(h, "member(N, [-1, 0, 1]), sign(N, X)", strategy))
        .containsExactly("negative", "zero", "positive");
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void conditionsAndCollectionsAreSolvedDepthFirst(Strategy strategy) {
    assertThat(values(h, "settled(X)", strategy)).containsExactly("far");
    assertThat(values(h, "once(deep(X))", strategy)).containsExactly("far");
    assertThat(values(h, "with_output_to(atom(X), (deep(Y), write(Y)))", strategy))
        .containsExactly("far");
    assertThat(values(h, "findall(Y, deep(Y), X)", strategy))
        .containsExactly("[far, far, far, far, near]");
    assertThat(values(h, "risky(X)", strategy)).containsExactly("caught");
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void aCutLeavesOneOfTheSolutionsBeforeIt(Strategy strategy) {
    assertThat(values(h, "first(X)", strategy)).hasSize(1);
    assertThat(values(h, "deep(X), !", strategy)).hasSize(1);
    assertThat(values(h, "catch((deep(X), throw(up)), up, X = caught)", strategy))
        .containsExactly("caught");
  }

  @Test
  void aCutDropsOnlyWhatTheStrategyHasNotYetReported() {
    assertThat(values(h, "first(X)", Strategy.breadthFirst())).containsExactly("near");
    assertThat(values(h, "picky(X)")).containsExactly("3");
    assertThat(values(h, "picky(X)", Strategy.breadthFirst())).containsExactly("none", "3");
  }
}
