package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.chr4j.solvers.RandomModel.Condition;
import org.chr4j.solvers.RandomModel.Expression;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntSolution;
import org.chr4j.solvers.model.Propagation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Random small models against brute force. {@code -Dmodels=N} tries more of them. */
class ModelPropertiesTest {
  private static final int MODELS = Integer.getInteger("models", 200);

  private final Set<String> rules = new TreeSet<>();
  private int refuted;

  @Test
  void answersCountsAndOptimaAgreeWithBruteForceAndProofsReplay() {
    forEachSeed(seed -> check(seed, new IntegerProofChecker()));
    assertThat(refuted).isAtLeast(MODELS / 10);
    assertThat(refuted).isAtMost(MODELS * 7 / 10);
    assertThat(rules)
        .containsExactly(
            "allDifferent",
            "cardinality",
            "domain",
            "element",
            "linear",
            "noOverlap",
            "product",
            "sum",
            "table");
  }

  /** Without a proof, bounds on the top level get no literals. */
  @Test
  void theyAgreeWithoutAProofToo() {
    forEachSeed(seed -> check(-1 - seed, null));
  }

  @Test
  void namesInConflictAreMinimal() {
    forEachSeed(this::checkConflict);
    assertThat(refuted).isAtLeast(MODELS / 4);
  }

  private static void forEachSeed(IntConsumer check) {
    for (int seed = 0; seed < MODELS; seed++) {
      try {
        check.accept(seed);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
  }

  private static RandomModel start(int seed, @Nullable IntegerProofChecker proof) {
    IntModel model = new IntModel(Propagation.values()[seed & 1]);
    if (proof != null) {
      model.setProofLog(proof);
    }
    model.setSeed(seed);
    return new RandomModel(model, new Random(seed * 0x9E3779B97F4A7C15L));
  }

  /** Constraints are added between the searches, so each must leave the model as it was. */
  private void check(int seed, @Nullable IntegerProofChecker proof) {
    RandomModel random = start(seed, proof);
    IntModel model = random.model;
    for (int round = 0; round < 3; round++) {
      Condition condition = random.condition(round == 1 ? 2 : 1);
      model.add(condition.built());
      random.worlds.removeIf(condition.holds().negate());
      if ((seed >> 1 + round & 1) == 0) {
        checkOptima(random);
      }
    }
    List<List<Long>> solutions = random.worlds.stream().map(ModelPropertiesTest::boxed).toList();
    assertThat(model.solve().isEmpty()).isEqualTo(solutions.isEmpty());
    List<List<Long>> found =
        model.solutions().limit(100).map(solution -> solution.get(random.variables)).toList();
    assertThat(found).hasSize(Math.min(100, solutions.size()));
    assertThat(found).containsNoDuplicates();
    assertThat(Set.copyOf(solutions).containsAll(found)).isTrue();
    refuted += solutions.isEmpty() ? 1 : 0;
    if (proof != null) {
      assertThat(proof.clauses.hasEmpty()).isEqualTo(solutions.isEmpty());
      rules.addAll(proof.reasons.keySet());
    }
  }

  private static void checkOptima(RandomModel random) {
    Expression objective = random.expression(1);
    Condition assumed = random.condition(1);
    IntExpr goal = objective.built();
    List<Long> steps = new ArrayList<>();
    random.model.onImprovement(solution -> steps.add(solution.get(goal)));
    Optional<IntSolution> least = random.model.minimize(goal);
    assertThat(least.map(solution -> solution.get(goal)))
        .isEqualTo(random.worlds.stream().map(objective.value()::applyAsLong).min(Long::compare));
    assertThat(steps).isInStrictOrder(Comparator.reverseOrder());
    least.ifPresent(
        solution -> {
          long[] world = solution.get(random.variables).stream().mapToLong(v -> v).toArray();
          assertThat(random.worlds.stream().anyMatch(w -> Arrays.equals(w, world))).isTrue();
          assertThat(solution.isTrue(assumed.built())).isEqualTo(assumed.holds().test(world));
          assertThat(steps.get(steps.size() - 1)).isEqualTo(objective.value().applyAsLong(world));
        });
    assertThat(random.model.maximize(goal, assumed.built()).map(solution -> solution.get(goal)))
        .isEqualTo(
            random.worlds.stream()
                .filter(assumed.holds())
                .map(objective.value()::applyAsLong)
                .max(Long::compare));
  }

  private void checkConflict(int seed) {
    RandomModel random = start(seed, null);
    Map<String, Predicate<long[]>> meanings = new HashMap<>();
    for (int i = 0; i < 7; i++) {
      Condition condition = random.condition(1);
      random.model.add("c" + i % 6, condition.built());
      meanings.merge("c" + i % 6, condition.holds(), Predicate::and);
    }
    Predicate<Collection<String>> possible =
        names ->
            random.worlds.stream()
                .anyMatch(
                    w ->
                        meanings.entrySet().stream()
                            .allMatch(e -> !names.contains(e.getKey()) || e.getValue().test(w)));
    Optional<List<String>> conflict = random.model.conflict();
    assertThat(conflict.isEmpty()).isEqualTo(possible.test(meanings.keySet()));
    assertThat(random.model.solve().isPresent()).isEqualTo(conflict.isEmpty());
    if (conflict.isPresent()) {
      refuted++;
      List<String> names = conflict.get();
      assertThat(possible.test(names)).isFalse();
      for (String name : names) {
        assertThat(possible.test(names.stream().filter(n -> !n.equals(name)).toList())).isTrue();
      }
    }
  }

  private static List<Long> boxed(long[] world) {
    return Arrays.stream(world).boxed().toList();
  }
}
