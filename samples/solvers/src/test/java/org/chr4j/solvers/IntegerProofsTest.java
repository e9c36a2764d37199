package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.ProofLog;
import org.chr4j.runtime.term.Term;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;
import org.junit.jupiter.api.Test;

/** Tight problems, whose refutations need search and the costly propagators; and forged proofs. */
class IntegerProofsTest {
  private static final int SEEDS = Integer.getInteger("models", 200) / 40;

  private final Set<String> rules = new TreeSet<>();

  /** Minimises, and then refutes the next lower value for good, so that the proof ends. */
  private long provedLeast(Function<IntModel, IntExpr> problem) {
    IntModel model = new IntModel();
    IntegerProofChecker proof = new IntegerProofChecker();
    model.setProofLog(proof);
    IntExpr objective = problem.apply(model);
    long least = model.minimize(objective).orElseThrow().get(objective);
    model.add(objective.lt(least));
    assertThat(model.solve()).isEmpty();
    assertThat(proof.clauses.hasEmpty()).isTrue();
    rules.addAll(proof.reasons.keySet());
    return least;
  }

  @Test
  void oneMachineFinishesWhenTheBestOrderDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      long[] releases = random.longs(5, 0, 6).toArray();
      long[] durations = random.longs(5, 1, 4).toArray();
      long[] tails = random.longs(5, 0, 6).toArray();
      long least =
          provedLeast(
              model -> {
                IntVar end = model.intVar("end", 0, 25);
                List<IntVar> starts = each(5, i -> model.intVar("start", releases[i], 20));
                model.add(model.noOverlap(starts, durations));
                model.add(
                    Formula.allOf(
                        each(5, i -> starts.get(i).plus(durations[i] + tails[i]).le(end))));
                return end;
              });
      ToLongFunction<List<Integer>> finish =
          order -> {
            long now = 0;
            long end = 0;
            for (int task : order) {
              now = Math.max(now, releases[task]) + durations[task];
              end = Math.max(end, now + tails[task]);
            }
            return end;
          };
      assertWithMessage("seed %s", seed)
          .that(least)
          .isEqualTo(orders(5).mapToLong(finish).min().orElseThrow());
    }
    assertThat(rules).contains("noOverlap");
  }

  @Test
  void anAssignmentCostsWhatTheBestPermutationDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      List<long[]> costs = each(5, i -> random.longs(5, 0, 20).toArray());
      long least =
          provedLeast(
              model -> {
                List<IntVar> task = model.intVars("task", 5, 0, 4);
                model.add(model.allDifferent(task));
                return model.sum(each(5, i -> model.element(task.get(i), costs.get(i))));
              });
      LongStream totals =
          orders(5)
              .mapToLong(
                  order -> IntStream.range(0, 5).mapToLong(i -> costs.get(i)[order.get(i)]).sum());
      assertWithMessage("seed %s", seed).that(least).isEqualTo(totals.min().orElseThrow());
    }
    assertThat(rules).containsAtLeast("allDifferent", "element", "sum");
  }

  @Test
  void theShortestGolombRulerWithFiveMarksIsElevenLong() {
    long least =
        provedLeast(
            model -> {
              List<IntVar> marks = model.intVars("mark", 5, 0, 11);
              List<IntExpr> distances = new ArrayList<>();
              for (int i = 1; i < marks.size(); i++) {
                model.add(marks.get(i - 1).lt(marks.get(i)));
                distances.addAll(marks.subList(0, i).stream().map(marks.get(i)::minus).toList());
              }
              model.add(model.allDifferent(distances));
              return marks.get(4);
            });
    assertThat(least).isEqualTo(11);
  }

  @Test
  void theCheckerRefusesAReasonWithoutItsConstraint() {
    Set<String> refused = new TreeSet<>();
    for (int seed = 0; seed < 60; seed++) {
      IntegerProofChecker checker = new IntegerProofChecker();
      IntModel model = new IntModel();
      model.setProofLog(new Forger(checker, refused));
      RandomModel random = new RandomModel(model, new Random(seed));
      model.add(random.condition(1).built());
      model.add(random.condition(1).built());
      IntExpr objective = random.expression(1).built();
      assertThat(model.minimize(objective).isPresent()).isEqualTo(model.solve().isPresent());
    }
    assertThat(refused)
        .containsAtLeast(
            "(allDifferent)", "(element)", "(linear)", "(noOverlap)", "(product)", "(table)");
    assertThrows(AssertionError.class, () -> new IntegerProofChecker().learned(new int[] {2}));
  }

  /** Offers each reason with its constraint negated first, and notes the rules that are refused. */
  private record Forger(IntegerProofChecker checker, Set<String> refused) implements ProofLog {
    @Override
    public void atom(int variable, Term atom) {
      checker.atom(variable, atom);
    }

    @Override
    public void generated(int[] clause, String rule, int heads) {
      if (heads == 1 && !refused.contains(rule)) {
        int[] forged = clause.clone();
        forged[0] = -forged[0];
        try {
          checker.generated(forged, rule, heads);
        } catch (AssertionError expected) {
          refused.add(rule);
        }
      }
    }

    @Override
    public void given(int[] clause) {}

    @Override
    public void learned(int[] clause) {}
  }

  private static <T> List<T> each(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }

  private static Stream<List<Integer>> orders(int size) {
    return Worlds.tuples(size, 0, size - 1L).stream()
        .map(tuple -> Arrays.stream(tuple).mapToObj(Math::toIntExact).toList())
        .filter(order -> Set.copyOf(order).size() == size);
  }
}
