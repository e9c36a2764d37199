package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntSolution;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.model.Propagation;
import org.chr4j.solvers.model.SearchStoppedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What random small models do not reach: wide ranges, overflow, limits and misuse. */
class IntModelTest {
  private static final long LIMIT = IntModel.LIMIT;

  private final IntModel model = new IntModel();

  @ParameterizedTest
  @EnumSource
  void eightQueensHaveNinetyTwoSolutions(Propagation propagation) {
    IntModel board = new IntModel(propagation);
    List<IntVar> q = board.intVars("q", 8, 1, 8);
    for (int slope : new int[] {-1, 0, 1}) {
      board.add(
          board.allDifferent(
              IntStream.range(0, 8).mapToObj(i -> q.get(i).plus((long) slope * i)).toList()));
    }
    assertThat(board.solutions().map(s -> s.get(q)).distinct().count()).isEqualTo(92);
    assertThat(board.solutions().count()).isEqualTo(92);
  }

  @ParameterizedTest
  @EnumSource
  void optimisesOverTheWidestRanges(Propagation propagation) {
    IntModel wide = new IntModel(propagation);
    IntVar x = wide.intVar("x", -LIMIT, LIMIT);
    IntVar y = wide.intVar("y", -LIMIT / 7, LIMIT / 7);
    wide.add(x.eq(y.times(-7)).and(x.ne(0)));
    assertThat(wide.maximize(x).orElseThrow().get(x)).isEqualTo(LIMIT / 7 * 7);
    assertThat(wide.minimize(x).orElseThrow().get(y)).isEqualTo(LIMIT / 7);
    wide.add(x.ge(-6));
    assertThat(wide.minimize(x).orElseThrow().get(x)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(longs = {40, 400, 4000, 1L << 40})
  void enumeratesWithinRangesOfAnyWidth(long width) {
    IntVar x = model.intVar("x", -width, width);
    IntVar y = model.intVar("y", -width, width);
    model.add(Formula.allOf(x.times(3).plus(y.times(5)).eq(47), x.ge(0), y.ge(0)));
    assertThat(model.solutions().map(IntSolution::toString))
        .containsExactly("{x=4, y=7}", "{x=9, y=4}", "{x=14, y=1}");
  }

  @Test
  void aCycleOfTwoIsRefutedWithoutWalkingTheRange() {
    List<IntVar> x = model.intVars("x", 2, -LIMIT, LIMIT);
    model.setLimits(Limits.none().withSteps(1000));
    assertThat(model.solve(x.get(0).lt(x.get(1)), x.get(1).lt(x.get(0)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 50})
  void longerCyclesAreRefutedAtOnceWithAProof(int length) {
    IntegerProofChecker proof = new IntegerProofChecker();
    model.setProofLog(proof);
    model.setLimits(Limits.none().withSteps(200));
    List<IntVar> x = model.intVars("x", length, -LIMIT / 8, LIMIT / 8);
    IntVar gap = model.intVar("gap", 1, 9);
    for (int i = 1; i < length; i++) {
      model.add(x.get(i - 1).le(x.get(i)));
    }
    IntVar first = x.get(0);
    IntVar last = x.get(length - 1);
    assertThat(model.solve(last.lt(first))).isEmpty();
    assertThat(model.solve(last.plus(gap).le(first))).isEmpty();
    IntVar y = model.intVar("y", -LIMIT / 8, LIMIT / 8);
    assertThat(model.solve(last.times(2).le(y.times(3)), y.times(3).lt(first.times(2)))).isEmpty();
    assertThat(model.solve(last.le(first))).isPresent();
    model.add(last.plus(2).le(first));
    assertThat(model.solve()).isEmpty();
    assertThat(proof.clauses.hasEmpty()).isTrue();
  }

  @Test
  void globalConstraintsTakeWideRanges() {
    model.setLimits(Limits.none().withSteps(20_000));
    List<IntVar> x = model.intVars("x", 20, 0, LIMIT / 20);
    model.add(model.allDifferent(x));
    model.add(model.table(x.subList(0, 2), new long[] {7, 1L << 50}, new long[] {1L << 40, 5}));
    model.add(model.noOverlap(x.subList(2, 5), 1L << 45, 1L << 45, 1L << 45));
    IntSolution found = model.solve(x.get(0).gt(7)).orElseThrow();
    assertThat(found.get(x)).containsNoDuplicates();
    assertThat(found.get(x.get(1))).isEqualTo(5);
    assertThat(model.solve(Formula.allOf(x.stream().map(v -> v.lt(1L << 46)).toList()))).isEmpty();
  }

  @Test
  void multipliesLargeNumbers() {
    IntVar x = model.intVar("x", -1_000_000_000, 1_000_000_000);
    IntVar y = model.intVar("y", 2, 1_000_000_000);
    assertThat(model.minimize(x, x.times(x).eq(999_999_937L * 999_999_937L)).orElseThrow().get(x))
        .isEqualTo(-999_999_937L);
    assertThat(model.solve(x.times(y).eq(1009 * 2003), x.gt(y)).orElseThrow().get(y))
        .isEqualTo(1009);
    assertThat(assertThrows(ArithmeticException.class, () -> x.times(y.plus(1))))
        .hasMessageThat()
        .isEqualTo("the product of x and y + 1 could pass 10^18 in size");
  }

  /** Bounds alone meet at no value here, and no sum of the two equations shows why. */
  @Test
  void aLimitStopsPropagationThatHasNoConflicts() {
    List<IntVar> x = model.intVars("x", 3, 0, LIMIT / 4);
    model.add(x.get(0).eq(x.get(1).times(2)).and(x.get(0).eq(x.get(2).times(2).plus(1))));
    model.setLimits(Limits.none().withSteps(20));
    assertThrows(SearchStoppedException.class, model::solve);
  }

  @Test
  void refusesMalformedConstraints() {
    List<IntVar> x = model.intVars("x", 2, 0, 9);
    assertThat(assertThrows(IllegalArgumentException.class, () -> model.table(x, new long[] {1})))
        .hasMessageThat()
        .isEqualTo("the row [1] does not have 2 values");
    assertThat(assertThrows(IllegalArgumentException.class, () -> model.noOverlap(x, 1, -1)))
        .hasMessageThat()
        .isEqualTo("the duration -1 of the task at x1 is negative");
    assertThrows(IllegalArgumentException.class, () -> model.noOverlap(x, 1));
    assertThrows(IllegalArgumentException.class, () -> model.noOverlap(x, 1, LIMIT));
    assertThrows(IllegalArgumentException.class, () -> model.element(x.get(0), List.of()));
    Formula foreign = new IntModel().boolVar("f");
    assertThrows(IllegalArgumentException.class, () -> model.count(foreign));
    assertThrows(IllegalArgumentException.class, () -> model.add("f", foreign));
    assertThat(model.solutions().count()).isEqualTo(100);
  }

  @Test
  void anImprovementMayReadTheModelAndLeavesItUsableIfItThrows() {
    IntVar x = model.intVar("x", 0, 9);
    model.onImprovement(
        solution -> {
          assertThat(model.statistics().variables()).isGreaterThan(0);
          model.add(x.ne(solution.get(x)));
        });
    assertThat(assertThrows(IllegalStateException.class, () -> model.maximize(x)))
        .hasMessageThat()
        .isEqualTo("a callback may read its handler but not change it");
    assertThat(model.solutions().count()).isEqualTo(10);
  }

  @Test
  void comparesWithAnyLong() {
    IntVar x = model.intVar("x", -LIMIT, LIMIT);
    assertThat(
            model
                .solve(x.lt(Long.MAX_VALUE), x.gt(Long.MIN_VALUE), x.ge(LIMIT))
                .orElseThrow()
                .get(x))
        .isEqualTo(LIMIT);
    assertThat(model.solve(x.eq(Long.MIN_VALUE).or(x.gt(LIMIT)))).isEmpty();
  }

  @Test
  void refusesExpressionsThatCouldOverflow() {
    IntVar x = model.intVar("x", 0, LIMIT);
    assertThat(assertThrows(ArithmeticException.class, () -> x.times(2)))
        .hasMessageThat()
        .isEqualTo("2 times x could pass 10^18 in size");
    assertThrows(ArithmeticException.class, () -> x.times(Long.MIN_VALUE));
    assertThrows(ArithmeticException.class, () -> x.plus(1));
    assertThrows(ArithmeticException.class, () -> x.minus(Long.MIN_VALUE));
    assertThat(x.minus(x).plus(3).toString()).isEqualTo("3");
  }

  @Test
  void refusesBadRangesAndForeignVariables() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> model.intVar("x", 2, 1)))
        .hasMessageThat()
        .isEqualTo("the range 2..1 of x is empty");
    assertThrows(IllegalArgumentException.class, () -> model.intVar("x", 0, Long.MAX_VALUE));
    IntSolution empty = model.solve().orElseThrow();
    IntVar x = model.intVar("x", 0, 1);
    IntVar foreign = new IntModel().intVar("f", 0, 1);
    assertThrows(IllegalArgumentException.class, () -> empty.get(x));
    assertThrows(IllegalArgumentException.class, () -> x.eq(foreign));
    assertThrows(IllegalArgumentException.class, () -> model.minimize(foreign));
  }

  @Test
  void allDifferentCountsValues() {
    assertThat(model.solve(model.allDifferent(model.intVars("x", 30, 1, 29)))).isEmpty();
    assertThat(model.solve(model.allDifferent(model.intVars("y", 3, 1, 3)).not())).isPresent();
    assertThat(model.solve(model.allDifferent())).isPresent();
  }

  @Test
  void aStoppedOptimisationGivesItsBestSolution() {
    IntVar cost = model.intVar("cost", 0, 1);
    List<IntVar> sits = model.intVars("sits", 9 * 10, 0, 1);
    model.add(cost.eq(0).implies(Goals.pigeons(9, i -> sits.get(i).eq(1))));
    assertThat(model.solve(cost.eq(1))).isPresent();
    model.setLimits(Limits.none().withSteps(3000));
    SearchStoppedException stop =
        assertThrows(SearchStoppedException.class, () -> model.minimize(cost));
    assertThat(stop.best().orElseThrow().get(cost)).isEqualTo(1);
    model.setLimits(Limits.none().withTimeout(Duration.ZERO));
    assertThat(assertThrows(SearchStoppedException.class, () -> model.solve()).best()).isEmpty();
    model.setLimits(Limits.none());
    assertThat(model.solve(cost.eq(1))).isPresent();
  }
}
