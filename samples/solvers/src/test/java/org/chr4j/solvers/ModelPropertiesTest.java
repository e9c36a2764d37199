package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntSolution;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.model.Propagation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random small models against brute force, with every proof replayed. */
class ModelPropertiesTest {
  private record Expression(IntExpr built, ToLongFunction<long[]> value) {}

  private record Condition(Formula built, Predicate<long[]> holds) {}

  @ParameterizedTest
  @EnumSource
  void answersEnumerationAndOptimaAgreeWithBruteForce(Propagation propagation) {
    int refuted = 0;
    for (int seed = 0; seed < 50; seed++) {
      refuted += check(propagation, seed) ? 0 : 1;
    }
    assertThat(refuted).isAtLeast(5);
    assertThat(refuted).isAtMost(45);
  }

  private static boolean check(Propagation propagation, int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    IntModel model = new IntModel(propagation);
    Integers integers = new Integers();
    ProofChecker proof = new ProofChecker(integers.theory, integers::note);
    model.setProofLog(proof);
    model.setSeed(seed);
    List<IntVar> variables = new ArrayList<>();
    List<long[]> expected = new ArrayList<>(Worlds.tuples(3, -4, 4));
    for (String name : List.of("A", "B", "C")) {
      int index = variables.size();
      IntVar x = model.intVar(name, -random.nextInt(5), random.nextInt(5));
      variables.add(x);
      expected.removeIf(world -> world[index] < x.min() || world[index] > x.max());
    }
    for (int i = 0; i < 4; i++) {
      Condition condition = condition(model, variables, random);
      model.add(condition.built());
      expected.removeIf(condition.holds().negate());
    }
    List<List<Long>> solutions = expected.stream().map(w -> List.of(w[0], w[1], w[2])).toList();
    Optional<IntSolution> first = model.solve();
    assertWithMessage("seed %s", seed).that(first.isEmpty()).isEqualTo(expected.isEmpty());
    assertThat(proof.isRefutation()).isEqualTo(expected.isEmpty());
    first.ifPresent(solution -> assertThat(solutions).contains(solution.get(variables)));

    Expression objective = expression(model, variables, random);
    List<Long> values = expected.stream().map(objective.value()::applyAsLong).sorted().toList();
    assertThat(model.minimize(objective.built()).map(s -> s.get(objective.built())))
        .isEqualTo(values.stream().findFirst());
    assertThat(model.maximize(objective.built()).map(s -> s.get(objective.built())))
        .isEqualTo(values.stream().max(Comparator.naturalOrder()));
    if (solutions.size() < 40) {
      assertWithMessage("seed %s", seed)
          .that(model.solutions().map(solution -> solution.get(variables)).toList())
          .containsExactlyElementsIn(solutions);
    }
    return first.isPresent();
  }

  private static Condition condition(IntModel model, List<IntVar> variables, Random random) {
    int kind = random.nextInt(10);
    if (kind < 2) {
      Condition p = condition(model, variables, random);
      Condition q = condition(model, variables, random);
      return kind == 0
          ? new Condition(p.built().or(q.built().not()), p.holds().or(q.holds().negate()))
          : new Condition(p.built().iff(q.built()), w -> p.holds().test(w) == q.holds().test(w));
    }
    Expression a = expression(model, variables, random);
    Expression b = expression(model, variables, random);
    if (kind < 4) {
      List<Expression> items = List.of(a, b, expression(model, variables, random));
      return new Condition(
          model.allDifferent(items.stream().map(Expression::built).toList()),
          w -> items.stream().map(item -> item.value().applyAsLong(w)).distinct().count() == 3);
    }
    ToLongFunction<long[]> excess = w -> a.value().applyAsLong(w) - b.value().applyAsLong(w);
    return switch (kind) {
      case 4 -> new Condition(a.built().eq(b.built()), w -> excess.applyAsLong(w) == 0);
      case 5 -> new Condition(a.built().ne(b.built()), w -> excess.applyAsLong(w) != 0);
      case 6 -> new Condition(a.built().lt(b.built()), w -> excess.applyAsLong(w) < 0);
      case 7 -> new Condition(a.built().le(b.built()), w -> excess.applyAsLong(w) <= 0);
      case 8 -> new Condition(a.built().gt(b.built()), w -> excess.applyAsLong(w) > 0);
      default -> new Condition(a.built().ge(b.built()), w -> excess.applyAsLong(w) >= 0);
    };
  }

  private static Expression expression(IntModel model, List<IntVar> variables, Random random) {
    long constant = random.nextInt(7) - 3L;
    long[] factors = new long[3];
    IntExpr built = model.constant(constant);
    for (int terms = random.nextInt(4); terms > 0; terms--) {
      int index = random.nextInt(3);
      int factor = random.nextBoolean() ? 1 : random.nextInt(7) - 3;
      factors[index] += factor;
      built = built.minus(variables.get(index).times(-factor));
    }
    return new Expression(
        built, w -> constant + factors[0] * w[0] + factors[1] * w[1] + factors[2] * w[2]);
  }
}
