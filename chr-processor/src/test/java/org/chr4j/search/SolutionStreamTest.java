package org.chr4j.search;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.search.choices.ChoicesHandler;
import org.junit.jupiter.api.Test;

class SolutionStreamTest {
  private final ChoicesHandler handler = new ChoicesHandler();
  private final Var x = handler.newVar("X");
  private final Var y = handler.newVar("Y");

  private Stream<Solution> solutions(String goal) {
    return handler.solutions(handler.parseGoal(goal, x, y));
  }

  private void assertUntouched() {
    assertThat(stored(handler)).isEmpty();
    assertThat(x.isUnbound()).isTrue();
    assertThat(solutions("digit(X)").count()).isEqualTo(3);
  }

  @Test
  void solutionsAreComputedOnDemandAndKeepTheirValues() {
    List<Solution> first;
    try (Stream<Solution> naturals = handler.solutions(handler.naturalGoal(0, x))) {
      first = naturals.limit(3).toList();
    }
    assertThat(first.toString()).isEqualTo("[{X = 0}, {X = 1}, {X = 2}]");
    assertUntouched();
  }

  @Test
  void closingRestoresTheStore() {
    try (Stream<Solution> solutions = solutions("digit(X), note(X)")) {
      assertThat(solutions.skip(1).findFirst()).isPresent();
      assertThat(stored(handler)).containsExactly("note(1)");
    }
    assertUntouched();
  }

  @Test
  void committingKeepsASolutionAndEndsTheStream() {
    try (Stream<Solution> solutions = solutions("digit(X), note(X)")) {
      Iterator<Solution> each = solutions.iterator();
      Solution first = each.next();
      Solution second = each.next();
      assertThrows(IllegalStateException.class, first::commit);
      second.commit();
      assertThat(each.hasNext()).isFalse();
      assertThrows(IllegalStateException.class, second::commit);
    }
    assertThat(x.asLong()).isEqualTo(1);
    assertThat(stored(handler)).containsExactly("note(1)");
  }

  @Test
  void aCallCommitsToItsFirstSolution() {
    handler.digit(x);
    assertThrows(FailureException.class, () -> handler.equal(x, Terms.of(1)));
    tell(handler, "digit(Y), Y = 1", y);
    assertThat(List.of(x.asLong(), y.asLong())).containsExactly(0L, 1L).inOrder();
  }

  @Test
  void javaChoosesFromWhatItSeesOnEachBranch() {
    Goal above =
        Goal.defer(
            () ->
                Goal.anyOf(
                    LongStream.range(x.asLong() + 1, 3)
                        .mapToObj(value -> Goal.equal(y, Terms.of(value)))
                        .toList()));
    Goal pairs = Goal.allOf(handler.digitGoal(x), above);
    assertThat(
            handler
                .solutions(pairs, Strategy.breadthFirst())
                .map(solution -> solution.valueOf(x) + "<" + solution.valueOf(y))
                .toList())
        .containsExactly("0<1", "0<2", "1<2");
    assertThat(handler.solutions(Goal.anyOf()).count()).isEqualTo(0);
    assertThat(handler.solutions(Goal.allOf()).count()).isEqualTo(1);
  }

  @Test
  void choicesInAConditionAreNotTheStrategys() {
    Goal goal = handler.parseGoal("(digit(X), X > 0 -> bit(Y) ; Y = 9), \\+ (bit(Z), Z > 1)", x, y);
    assertThat(
            handler
                .solutions(goal, Strategy.breadthFirst())
                .map(solution -> x.asLong() * 10 + y.asLong())
                .toList())
        .containsExactly(10L, 11L);
  }

  @Test
  void searchesNest() {
    List<String> pairs =
        solutions("digit(X)")
            .flatMap(outer -> solutions("bit(Y)").map(inner -> x.asLong() + "" + y.asLong()))
            .toList();
    assertThat(pairs).containsExactly("00", "01", "10", "11", "20", "21").inOrder();
    assertUntouched();
  }

  @Test
  void anInnerCommitLastsUntilTheOuterSearchMovesOn() {
    handler
        .solutions(handler.parseGoal("bit(X), bit(_)", x), Strategy.breadthFirst())
        .forEach(
            outer -> {
              assertThat(stored(handler)).isEmpty();
              solutions("digit(Y), note(Y)").skip(2).findFirst().orElseThrow().commit();
              assertThat(stored(handler)).containsExactly("note(2)");
            });
    assertUntouched();
  }

  @Test
  void anInnerSearchEndsWhenTheOuterOneMovesOn() {
    Iterator<Solution> outer = solutions("digit(X)").iterator();
    assertThat(outer.next().valueOf(x).asLong()).isEqualTo(0);
    Iterator<Solution> inner = solutions("digit(Y)").iterator();
    assertThat(inner.next().valueOf(y).asLong()).isEqualTo(0);
    assertThat(outer.next().valueOf(x).asLong()).isEqualTo(1);
    assertThat(y.isUnbound()).isTrue();
    assertThrows(IllegalStateException.class, inner::next);
  }

  @Test
  void anExceptionEndsTheSearchAndRestoresTheStore() {
    Iterator<Solution> each = solutions("note(5), digit(X), (X == 1 -> explode ; true)").iterator();
    assertThat(each.next().depth()).isEqualTo(1);
    assertThrows(ArithmeticException.class, each::next);
    assertUntouched();
  }

  @Test
  void anExceptionFromTheCostRestoresTheStore() {
    Strategy broken =
        Strategy.bestFirst(
            () -> {
              throw new ArithmeticException();
            });
    Goal goal = handler.parseGoal("note(1), digit(X)", x);
    assertThrows(ArithmeticException.class, () -> handler.solutions(goal, broken).toList());
    assertUntouched();
  }

  @Test
  void limitsApplyToEachStepToASolution() {
    handler.setLimits(Limits.none().withSteps(50));
    try (Stream<Solution> naturals = solutions("natural(0, X)")) {
      assertThat(naturals.limit(500).count()).isEqualTo(500);
    }
    LimitExceededException stop =
        assertThrows(
            LimitExceededException.class,
            () -> solutions("note(1), natural(0, X), X > 500").toList());
    assertThat(stop.reason()).isEqualTo(LimitExceededException.Reason.STEPS);
    assertUntouched();
  }

  @Test
  void aTimeoutOrAnInterruptStopsAnEndlessSearch() {
    handler.setLimits(Limits.none().withTimeout(Duration.ofMillis(5)));
    assertThat(
            assertThrows(LimitExceededException.class, () -> solutions("note(1), spin(0)").toList())
                .reason())
        .isEqualTo(LimitExceededException.Reason.TIME);
    handler.setLimits(Limits.none());
    Goal interrupting =
        Goal.defer(
            () -> {
              Thread.currentThread().interrupt();
              return handler.spinGoal(0);
            });
    LimitExceededException stop =
        assertThrows(LimitExceededException.class, () -> handler.solutions(interrupting).toList());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop.reason()).isEqualTo(LimitExceededException.Reason.INTERRUPT);
    assertUntouched();
  }

  @Test
  void deepTreesNeedNoJavaStack() {
    for (Strategy strategy : List.of(Strategy.depthFirst(), Strategy.breadthFirst())) {
      assertThat(handler.solutions(handler.descendGoal(30_000), strategy).count())
          .isEqualTo(30_001);
    }
    assertUntouched();
  }

  @Test
  void aGoalOfAnotherContextIsRefused() {
    Goal foreign = new ChoicesHandler().noteGoal(1);
    assertThrows(IllegalArgumentException.class, () -> handler.solutions(foreign).toList());
    assertUntouched();
  }
}
