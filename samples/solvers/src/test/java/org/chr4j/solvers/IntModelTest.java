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
