package org.chr4j.runtime.sat;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The core under a theory that knows clauses, and acts on them late and in every way allowed. */
class TheoryTest {
  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      int variables = 2 + seed % 9;
      List<int[]> formula = Formulas.mixed(random, variables, random.nextInt(6 * variables));
      Tardy theory = new Tardy(seed, variables, formula);
      for (int assumed = 3; assumed >= 0; assumed--) {
        int[] assumptions = Formulas.literals(random, variables, assumed);
        boolean satisfiable = Formulas.countModels(variables, formula, assumptions) > 0;
        assertEquals(satisfiable, theory.solve(assumptions), "seed " + seed);
      }
    }
  }

  @Test
  void provesItsAnswersToHardFormulas() {
    int satisfiable = 0;
    for (int seed = 0; seed < 30; seed++) {
      satisfiable += new Tardy(seed, 60, Formulas.hard(new Random(seed), 60)).solve() ? 1 : 0;
    }
    assertThat(satisfiable).isWithin(13).of(15);
  }

  @Test
  void refutesPigeonsAcrossReductions() {
    Tardy theory = new Tardy(0, 8 * 7, Formulas.pigeonhole(8, 7));
    assertThat(theory.solve()).isFalse();
    assertThat(theory.core.reductions()).isGreaterThan(0);
  }

  @Test
  void keepsAConflictThatGoingBackDoesNotEnd() {
    Tardy theory = new Tardy(0, 3, List.of());
    IntStream.of(1, -1, 2).forEach(unit -> theory.proof.given(new int[] {unit}));
    Cdcl core = theory.core;
    core.addClause(convert(1), false);
    assertThat(solveThroughStops(core)).isEqualTo(Status.SAT);
    core.contradict(convert(-1));
    core.addClause(convert(2), false);
    assertThat(solveThroughStops(core)).isEqualTo(Status.UNSAT);
  }

  private static Status solveThroughStops(Cdcl core, int... assumptions) {
    Status status;
    do {
      status = core.solve(convert(assumptions).toArray());
    } while (status == Status.STOPPED);
    return status;
  }

  private static IntList convert(int... literals) {
    return IntList.of(Arrays.stream(literals).map(Literals::fromDimacs).toArray());
  }

  private static final class Tardy implements Theory {
    final Cdcl core = new Cdcl(this);
    final RupChecker proof = new RupChecker();
    private final Random random;
    private final int variables;
    private final List<int[]> formula;
    private final List<int[]> hidden;

    /** Hides about half of the clauses; on odd seeds, decides half of the variables itself. */
    Tardy(int seed, int variables, List<int[]> formula) {
      this.random = new Random(~seed);
      this.variables = variables;
      this.formula = formula;
      this.hidden = new ArrayList<>();
      core.setProof(proof);
      for (int variable = 0; variable < variables; variable++) {
        if (core.newVariable() % 2 == 0 || seed % 2 == 0) {
          core.makeDecidable(variable);
        }
      }
      for (int[] clause : formula) {
        proof.given(clause);
        if (random.nextBoolean()) {
          core.addClause(convert(clause), false);
        } else {
          hidden.add(convert(Arrays.stream(clause).distinct().toArray()).toArray());
        }
      }
    }

    boolean solve(int... assumptions) {
      if (solveThroughStops(core, assumptions) == Status.UNSAT) {
        assertTrue(proof.refutes(IntList.of(core.core()).toDimacs()));
        return false;
      }
      assertTrue(Arrays.stream(assumptions).allMatch(this::isTrue));
      assertTrue(formula.stream().allMatch(clause -> Formulas.holds(clause, this::isTrue)));
      return true;
    }

    private boolean isTrue(int literal) {
      return core.value(Literals.fromDimacs(literal)) > 0;
    }

    @Override
    public boolean propagate() {
      return random.nextInt(3) == 0 && actOnAClause();
    }

    @Override
    public int finish() {
      actOnAClause();
      for (int variable = 0; variable < variables; variable++) {
        if (core.value(Literals.positive(variable)) == 0) {
          return Literals.positive(variable);
        }
      }
      return Literals.NONE;
    }

    /** Prefers a false clause, so that a full assignment is never accepted with one. */
    private boolean actOnAClause() {
      return actOnAClause(0) || actOnAClause(1);
    }

    private boolean actOnAClause(int unassigned) {
      IntList falseLiterals = new IntList();
      for (int[] clause : hidden) {
        falseLiterals.truncate(0);
        int open = Literals.NONE;
        for (int literal : clause) {
          if (core.value(literal) < 0) {
            falseLiterals.add(literal);
          } else if (core.value(literal) == 0) {
            open = literal;
          }
        }
        if (falseLiterals.size() + unassigned != clause.length
            || (unassigned == 1 && open == Literals.NONE)) {
          continue;
        }
        if (random.nextInt(8) == 0) {
          core.addClause(IntList.of(clause), true);
        } else if (open == Literals.NONE) {
          core.contradict(falseLiterals);
        } else {
          core.imply(open, falseLiterals);
        }
        return true;
      }
      return false;
    }

    @Override
    public void openLevel() {}

    @Override
    public void backtrack(int level) {}

    @Override
    public boolean shouldStop() {
      return random.nextInt(20) == 0;
    }

    @Override
    public void learned() {}
  }
}
