package org.chr4j.runtime.integer;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.sat.Theory;
import org.chr4j.runtime.term.Term;
import org.junit.jupiter.api.Test;

/**
 * Optimisation with turns so short that small problems meet every strategy, the cores and their
 * reformulation, against brute force. {@code -Dmodels=N} tries more.
 */
class OptimiserTest {
  private static final int MODELS = Integer.getInteger("models", 200) / 2;

  private int cores;

  @Test
  void optimaAgreeWithBruteForceWhicheverTurnFindsThem() {
    for (int seed = 0; seed < MODELS; seed++) {
      check(seed);
    }
    assertThat(cores).isAtLeast(MODELS);
  }

  private void check(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Bare host = new Bare();
    IntegerTheory theory = host.theory;
    theory.turnScale = 0.002;
    int range = 2 + seed % 2;
    int size = range == 2 ? 9 : 6;
    List<Sum> variables =
        Stream.generate(() -> theory.newVariable("x", 0, range - 1)).limit(size).toList();
    List<long[]> worlds = new ArrayList<>();
    for (int code = 0; code < Math.pow(range, size); code++) {
      long[] world = new long[size];
      for (int i = 0, rest = code; i < size; i++, rest /= range) {
        world[i] = rest % range;
      }
      worlds.add(world);
    }
    // A relaxation sees nothing of equations that may fail, so it cannot settle the problem alone.
    List<Relation> equations = new ArrayList<>();
    List<Sum> truths = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      equations.add(
          new Relation.Zero(randomSum(variables, 2, random).plus(-random.nextInt(2)), false));
      int literal = theory.literalOf(equations.get(i));
      theory.enforce(literal);
      theory.enforce(Literals.not(literal));
      truths.add(theory.truth(literal));
    }
    for (int round = 0; round < 3; round++) {
      int[] weights = random.ints(truths.size(), -5, 6).toArray();
      Sum linear = randomSum(variables, 3, random);
      List<Sum> terms = new ArrayList<>(List.of(linear));
      IntStream.range(0, weights.length).forEach(i -> terms.add(truths.get(i).times(weights[i])));
      Sum objective = Sum.total(terms);
      Relation assumption = new Relation.NotPositive(randomSum(variables, 3, random).plus(-1));
      int assumed = theory.literalOf(assumption);
      theory.enforce(assumed);
      Status status = Optimiser.minimise(theory, objective, new int[] {assumed}, () -> {}, true);
      Optional<Long> least =
          worlds.stream()
              .filter(assumption::holdsIn)
              .map(
                  world ->
                      linear.valueIn(world)
                          + IntStream.range(0, weights.length)
                              .filter(i -> equations.get(i).holdsIn(world))
                              .map(i -> weights[i])
                              .sum())
              .min(Long::compare);
      assertWithMessage("seed %s", seed)
          .that(
              status == Status.SAT
                  ? Optional.of(objective.valueIn(theory.values()))
                  : Optional.empty())
          .isEqualTo(least);
    }
    for (int x = 0; x < theory.domains.end; x += 2) {
      cores += theory.domains.of(x).role == Variable.Role.CEILING ? 1 : 0;
    }
  }

  private static Sum randomSum(List<Sum> variables, int terms, Random random) {
    return Sum.total(
        Stream.generate(
                () -> variables.get(random.nextInt(variables.size())).times(random.nextInt(5) - 2))
            .limit(terms)
            .toList());
  }

  /** A core with the integer theory and nothing else. */
  private static final class Bare implements Host, Theory {
    final Cdcl core = new Cdcl(this);
    final IntegerTheory theory;

    Bare() {
      addClause(IntList.of(newLiteral()));
      theory = new IntegerTheory(core, this);
      core.addTheory(theory);
    }

    @Override
    public int newLiteral() {
      return Literals.positive(core.newVariable());
    }

    @Override
    public void addClause(IntList clause) {
      core.addClause(clause, false);
    }

    @Override
    public boolean logs() {
      return false;
    }

    @Override
    public Term newName(String name) {
      throw new AssertionError("there is no proof");
    }

    @Override
    public void logAtom(int literal, Term atom) {
      throw new AssertionError("there is no proof");
    }

    @Override
    public void logReason(IntList clause, String rule, int constraints) {
      throw new AssertionError("there is no proof");
    }

    @Override
    public void worked() {}

    @Override
    public boolean isStopped() {
      return false;
    }

    @Override
    public boolean propagate() {
      return false;
    }

    @Override
    public int finish() {
      return Literals.NONE;
    }

    @Override
    public void openLevel() {}

    @Override
    public void backtrack(int level) {}

    @Override
    public boolean shouldStop() {
      return false;
    }

    @Override
    public void learned() {}
  }
}
