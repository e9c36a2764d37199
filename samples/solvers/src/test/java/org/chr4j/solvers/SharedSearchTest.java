package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.Preferences;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.bounds.BoundsSatHandler;
import org.chr4j.solvers.lt.LtSatHandler;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;
import org.junit.jupiter.api.Test;

/** Propagators and rules in one search. */
class SharedSearchTest {
  private static final int SEEDS = Integer.getInteger("models", 200) / 4;

  /** The solver written in rules is the oracle: on ranges too wide to enumerate, optima agree. */
  @Test
  void theBoundsRulesAgreeWithThePropagators() {
    int solvable = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      BoundsSatHandler rules = new BoundsSatHandler();
      IntModel model = new IntModel();
      List<IntVar> x = model.intVars("x", 6, -40, 40);
      List<Var> y = x.stream().map(variable -> rules.newVar(variable.name())).toList();
      y.forEach(variable -> rules.add(rules.range(variable, -40, 40)));
      for (int clause = 0; clause < 9; clause++) {
        Formula ours = Formula.FALSE;
        Formula theirs = Formula.FALSE;
        for (int width = 1 + random.nextInt(2); width > 0; width--) {
          int[] at = random.ints(0, 6).distinct().limit(3).toArray();
          IntVar a = x.get(at[0]);
          IntVar b = x.get(at[1]);
          int k = random.nextInt(50) - 10;
          int kind = random.nextInt(4);
          ours =
              ours.or(
                  switch (kind) {
                    case 0 -> a.eq(b.plus(x.get(at[2])));
                    case 1 -> a.eq(b.times(k % 4));
                    default -> a.ge(b.plus(k));
                  });
          theirs =
              theirs.or(
                  switch (kind) {
                    case 0 -> rules.plus(y.get(at[0]), y.get(at[1]), y.get(at[2]));
                    case 1 -> rules.times(y.get(at[0]), k % 4, y.get(at[1]));
                    default -> rules.gap(y.get(at[0]), y.get(at[1]), k);
                  });
        }
        model.add(ours);
        rules.add(theirs);
      }
      long best = model.maximize(x.get(0)).map(found -> found.get(x.get(0))).orElse(-41L);
      solvable += best > -41 ? 1 : 0;
      assertWithMessage("seed %s", seed)
          .that(rules.solve(rules.atLeast(y.get(0), best + 1)))
          .isEqualTo(Status.UNSAT);
      assertWithMessage("seed %s", seed)
          .that(rules.solve(rules.atLeast(y.get(0), best)))
          .isEqualTo(best > -41 ? Status.UNKNOWN : Status.UNSAT);
    }
    assertThat(solvable).isAtLeast(SEEDS / 5);
    assertThat(solvable).isLessThan(SEEDS);
  }

  /**
   * The cheapest set of wishes to break, so that the rest have no cycle, is that of the best order.
   */
  @Test
  void preferencesAndCountsAgreeWithTryingAllOrders() {
    List<long[]> orders =
        Worlds.tuples(5, 0, 4).stream()
            .filter(ranks -> Arrays.stream(ranks).distinct().count() == 5)
            .toList();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      LtSatHandler h = new LtSatHandler();
      List<Var> items = Stream.generate(h::newVar).limit(5).toList();
      List<int[]> pairs =
          Stream.generate(() -> random.ints(0, 5).distinct().limit(2).toArray()).limit(16).toList();
      List<Formula> below =
          pairs.stream().map(p -> h.lt(items.get(p[0]), items.get(p[1]))).toList();
      int[] weights = random.ints(10, 0, 9).toArray();
      int needed = 3 + random.nextInt(4);
      Preferences wishes = new Preferences(h);
      IntStream.range(0, 10).forEach(i -> wishes.prefer(below.get(i), weights[i]));
      h.add(Formula.atLeast(needed, below.subList(10, 16)));
      Optional<Long> least =
          orders.stream()
              .filter(
                  ranks ->
                      pairs.subList(10, 16).stream().filter(p -> ranks[p[0]] < ranks[p[1]]).count()
                          >= needed)
              .map(
                  ranks ->
                      IntStream.range(0, 10)
                          .filter(i -> ranks[pairs.get(i)[0]] > ranks[pairs.get(i)[1]])
                          .mapToLong(i -> weights[i])
                          .sum())
              .min(Long::compare);
      assertWithMessage("seed %s", seed)
          .that(wishes.solve())
          .isEqualTo(least.isPresent() ? Status.SAT : Status.UNSAT);
      assertWithMessage("seed %s", seed).that(wishes.best().map(wishes::cost)).isEqualTo(least);
      least.ifPresent(cost -> assertThat(wishes.cost(h.currentModel())).isEqualTo(cost));
    }
  }

  @Test
  void countsTellSolutionsApartByTheirAtoms() {
    LtSatHandler h = new LtSatHandler();
    List<Formula> flags = IntStream.range(0, 6).mapToObj(i -> h.newBoolean("p" + i)).toList();
    Formula few = Formula.atMost(3, flags);
    h.add(Formula.atLeast(2, flags).and(few));
    assertThat(h.solutions().count()).isEqualTo(15 + 20);
    assertThat(h.solutions(List.of(Formula.atMost(2, flags))).count()).isEqualTo(2);
    Formula many = Formula.atLeast(4, flags);
    assertThat(h.solve(Formula.atMost(Integer.MAX_VALUE, flags), many)).isEqualTo(Status.UNSAT);
    assertThat(h.unsatCore()).containsExactly(many);
    assertThat(h.solve(Formula.atMost(-1, List.of()))).isEqualTo(Status.UNSAT);
    assertThat(many.toString()).isEqualTo("at_least(4, [p0, p1, p2, p3, p4, p5])");
  }

  @Test
  void countsCanBeWrittenAsText() {
    LtSatHandler h = new LtSatHandler();
    h.add(h.parseFormula("at_least(2, [lt(A, B), lt(B, A), P, Q]), at_most(1, [P, Q])"));
    assertThat(h.solutions().count()).isEqualTo(4);
    assertThat(assertThrows(EvaluationException.class, () -> h.parseFormula("at_most(1, true)")))
        .hasMessageThat()
        .isEqualTo("at_most(1,true) needs an integer and a list of formulas");
  }

  @Test
  void preferencesRefuseBadWeights() {
    LtSatHandler h = new LtSatHandler();
    Preferences wishes = new Preferences(h);
    assertThat(assertThrows(IllegalArgumentException.class, () -> wishes.prefer(Formula.TRUE, -1)))
        .hasMessageThat()
        .isEqualTo("the weight -1 is negative");
    assertThrows(IllegalArgumentException.class, () -> wishes.prefer(Formula.TRUE, Long.MAX_VALUE));
    assertThat(wishes.solve()).isEqualTo(Status.SAT);
  }
}
