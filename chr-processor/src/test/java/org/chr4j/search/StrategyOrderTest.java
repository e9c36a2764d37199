package org.chr4j.search;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Branch;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.search.choices.ChoicesHandler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StrategyOrderTest {
  private final ChoicesHandler handler = new ChoicesHandler();
  private final Var x = handler.newVar("X");
  private final Var y = handler.newVar("Y");
  private final Var z = handler.newVar("Z");

  private String order(String goal, Strategy strategy) {
    try (Stream<Solution> solutions =
        handler.solutions(handler.parseGoal(goal, x, y, z), strategy)) {
      return solutions
          .map(
              solution ->
                  Stream.of(x, y, z)
                      .filter(Term::isGround)
                      .map(variable -> solution.valueOf(variable).toString())
                      .collect(Collectors.joining()))
          .collect(Collectors.joining(" "));
    }
  }

  private double notes() {
    return handler.noteConstraints().stream().mapToLong(note -> note.value()).sum();
  }

  @Test
  void depthFirstGoesFromLeftToRight() {
    assertThat(order("digit(X), bit(Y)", Strategy.depthFirst())).isEqualTo("00 01 10 11 20 21");
  }

  @Test
  void breadthFirstGivesShallowSolutionsFirst() {
    assertThat(order("bit(X), bit(Y) ; bit(X) ; X = 7", Strategy.breadthFirst()))
        .isEqualTo("7 0 1 00 01 10 11");
  }

  @Test
  void aChainOfSemicolonsIsOneChoice() {
    assertThat(handler.solutions(handler.digitGoal(x)).map(Solution::depth).toList())
        .containsExactly(1, 1, 1);
  }

  @Test
  void deepeningGoesDepthFirstWithinEachBound() {
    String goal = "bit(X), bit(Y) ; bit(X) ; X = 7";
    assertThat(order(goal, Strategy.iterativeDeepening(1))).isEqualTo("7 0 1 00 01 10 11");
    assertThat(order(goal, Strategy.iterativeDeepening(2))).isEqualTo("0 1 7 00 01 10 11");
    assertThat(order(goal, Strategy.iterativeDeepening(3))).isEqualTo("00 01 10 11 0 1 7");
    assertThrows(IllegalArgumentException.class, () -> Strategy.iterativeDeepening(0));
  }

  @Test
  void restartsGiveTheSameSolutionsInTheSameRounds() {
    String goal = "bit(X), bit(Y) ; bit(X) ; X = 7";
    for (int step = 1; step <= 3; step++) {
      assertThat(order(goal, Strategy.iterativeDeepeningWithRestarts(step)))
          .isEqualTo(order(goal, Strategy.iterativeDeepening(step)));
    }
    assertThat(order("bit(X), bit(Y), bit(Z)", Strategy.limitedDiscrepancyWithRestarts()))
        .isEqualTo("000 001 010 100 011 101 110 111");
    handler.setLimits(Limits.none().withSteps(10_000));
    try (Stream<Solution> solutions =
        handler.solutions(handler.besideGoal(x), Strategy.iterativeDeepeningWithRestarts(2))) {
      assertThat(solutions.findFirst().orElseThrow().valueOf(x).asLong()).isEqualTo(1);
    }
  }

  @Test
  void discrepanciesComeInRisingNumber() {
    List<Long> ones =
        Stream.of(order("bit(X), bit(Y), bit(Z)", Strategy.limitedDiscrepancy()).split(" "))
            .map(bits -> bits.chars().filter(bit -> bit == '1').count())
            .toList();
    assertThat(ones).containsExactly(0L, 1L, 1L, 1L, 2L, 2L, 2L, 3L).inOrder();
  }

  @Test
  void fairStrategiesFindASolutionBesideAnInfiniteBranch() {
    handler.setLimits(Limits.none().withSteps(10_000));
    for (Strategy fair : List.of(Strategy.breadthFirst(), Strategy.iterativeDeepening(2))) {
      try (Stream<Solution> solutions = handler.solutions(handler.besideGoal(x), fair)) {
        assertThat(solutions.findFirst().orElseThrow().valueOf(x).asLong()).isEqualTo(1);
      }
    }
    assertThrows(LimitExceededException.class, () -> order("beside(X)", Strategy.depthFirst()));
  }

  @Test
  void bestFirstAndBranchAndBoundAgreeWithBruteForce() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Goal> choices = new ArrayList<>();
      List<Double> sums = List.of(0.0);
      for (int level = 0; level < 4; level++) {
        List<Long> prices = random.longs(3, 0, 20).boxed().toList();
        choices.add(Goal.anyOf(prices.stream().map(price -> handler.noteGoal(price)).toList()));
        sums = sums.stream().flatMap(sum -> prices.stream().map(price -> sum + price)).toList();
      }
      List<Double> records = new ArrayList<>();
      for (double sum : sums) {
        if (records.isEmpty() || sum < records.get(records.size() - 1)) {
          records.add(sum);
        }
      }
      Goal goal = Goal.allOf(choices);
      assertThat(
              handler.solutions(goal, Strategy.bestFirst(this::notes)).map(s -> notes()).toList())
          .isEqualTo(sums.stream().sorted().toList());
      assertThat(
              handler
                  .solutions(goal, Strategy.branchAndBound(this::notes))
                  .map(s -> notes())
                  .toList())
          .isEqualTo(records);
    }
  }

  @Test
  void branchAndBoundPrunesAnInfiniteBranchThatCostsTooMuch() {
    handler.setLimits(Limits.none().withSteps(10_000));
    assertThat(order("note(3), X = 1 ; note(3), spin(0)", Strategy.branchAndBound(this::notes)))
        .isEqualTo("1");
  }

  /** Goes depth first from right to left, and no deeper than a bound. */
  static final class RightToLeft implements Strategy {
    private final Deque<Branch> stack = new ArrayDeque<>();

    @Override
    public void add(List<Branch> branches) {
      branches.stream().filter(branch -> branch.depth() <= 5).forEach(stack::push);
    }

    @Override
    public @Nullable Branch next() {
      return stack.poll();
    }

    @Override
    public void reset() {
      stack.clear();
    }
  }

  @Test
  void aStrategyOfTheUsersOwnOrdersAndPrunes() {
    assertThat(order("digit(X), bit(Y)", new RightToLeft())).isEqualTo("21 20 11 10 01 00");
    assertThat(order("natural(0, X)", new RightToLeft())).isEqualTo("4 3 2 1 0");
  }

  @Test
  void aStrategyServesAgainAfterAnAbandonedSearch() {
    for (Strategy strategy :
        List.of(Strategy.breadthFirst(), Strategy.limitedDiscrepancy(), new RightToLeft())) {
      try (Stream<Solution> solutions = handler.solutions(handler.digitGoal(x), strategy)) {
        assertThat(solutions.findFirst()).isPresent();
      }
      assertThat(order("bit(X)", strategy).split(" ")).asList().containsExactly("0", "1");
    }
  }

  @Test
  void aStrategyThatReturnsABranchTwiceIsRefused() {
    for (String goal : List.of("bit(X), fail", "X = 1")) {
      Strategy forgetful =
          new Strategy() {
            private @Nullable Branch first;
            private int asked;

            @Override
            public void add(List<Branch> branches) {
              first = branches.get(0);
            }

            @Override
            public @Nullable Branch next() {
              return asked++ < 3 ? first : null;
            }
          };
      assertThrows(IllegalStateException.class, () -> order(goal, forgetful), goal);
      assertThat(x.isUnbound()).isTrue();
    }
  }
}
