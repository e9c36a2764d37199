package org.chr4j.runtime.sat;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SatSolverTest {
  @Test
  void agreesWithBruteForce() {
    int satisfiable = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int variables = 1 + seed % 11;
      CheckedSolver checked = new CheckedSolver(seed);
      checked.addAll(Formulas.mixed(random, variables, random.nextInt(8 * variables)));
      satisfiable += checked.solveLike(variables, checked.clauses) == Status.SAT ? 1 : 0;
    }
    assertThat(satisfiable).isWithin(450).of(750);
  }

  @Test
  void agreesWithBruteForceAsClausesAndAssumptionsChange() {
    int cores = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      CheckedSolver checked = new CheckedSolver(seed);
      int[] assumptions = {};
      for (int step = 0; step < 20; step++) {
        int variables = 5 + step / 4;
        checked.addAll(Formulas.mixed(random, variables, random.nextInt(4)));
        if (random.nextInt(3) > 0) {
          assumptions = Formulas.literals(random, variables, random.nextInt(6));
        }
        checked.solveLike(variables, checked.clauses, assumptions);
        cores += checked.solver.unsatCore().length > 2 ? 1 : 0;
      }
    }
    assertThat(cores).isGreaterThan(50);
  }

  @Test
  void enumeratesEveryModelOnce() {
    for (int seed = 0; seed < 100; seed++) {
      CheckedSolver checked = new CheckedSolver(seed);
      checked.addAll(Formulas.mixed(new Random(seed), 8, 15));
      int expected = Formulas.countModels(8, checked.clauses);
      int models = 0;
      for (; checked.solve() == Status.SAT; models++) {
        checked.add(
            IntStream.rangeClosed(1, 8).map(v -> checked.solver.isTrue(v) ? -v : v).toArray());
      }
      assertThat(models).isEqualTo(expected);
    }
  }

  @Test
  void provesItsAnswersToHardFormulasUnderAssumptions() {
    List<Status> answers = new ArrayList<>();
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      CheckedSolver checked = new CheckedSolver(seed);
      checked.addAll(Formulas.hard(random, 120));
      for (int assumed = 4; assumed >= 0; assumed--) {
        answers.add(checked.solve(Formulas.literals(random, 120, assumed)));
      }
    }
    assertThat(answers).containsAtLeast(Status.SAT, Status.UNSAT);
    assertThat(answers).containsNoneOf(Status.STOPPED, Status.UNKNOWN);
  }

  @Test
  void housesPigeonsOnlyInEnoughHoles() {
    for (int holes = 0; holes <= 6; holes++) {
      for (int pigeons = holes; pigeons <= holes + 1; pigeons++) {
        CheckedSolver checked = new CheckedSolver(holes);
        checked.addAll(Formulas.pigeonhole(pigeons, holes));
        assertThat(checked.solve()).isEqualTo(pigeons > holes ? Status.UNSAT : Status.SAT);
      }
    }
  }

  @Test
  void goesOnAfterStopsThroughRestartsAndReductions() {
    SatSolver unbroken = new SatSolver();
    unbroken.setSeed(1);
    Formulas.pigeonhole(8, 7).forEach(unbroken::addClause);
    assertThat(unbroken.solve()).isEqualTo(Status.UNSAT);

    CheckedSolver checked = new CheckedSolver(1);
    checked.addAll(Formulas.pigeonhole(8, 7));
    checked.solver.onProgress(statistics -> false);
    int stops = 0;
    while (checked.solve() == Status.STOPPED) {
      stops++;
    }
    Statistics statistics = checked.solver.statistics();
    assertThat(statistics).isEqualTo(unbroken.statistics());
    assertThat(stops).isAtLeast(2);
    assertThat(statistics.restarts()).isGreaterThan(0);
    assertThat((long) statistics.learnedClauses()).isLessThan(statistics.conflicts() * 2 / 3);
  }

  @Test
  void takesNewClausesAndAssumptionsAfterAStop() {
    CheckedSolver checked = new CheckedSolver(2);
    int escape = 9 * 8 + 1;
    for (int[] clause : Formulas.pigeonhole(9, 8)) {
      checked.add(IntStream.concat(IntStream.of(clause), IntStream.of(escape)).toArray());
    }
    checked.solver.onProgress(statistics -> false);
    assertThat(checked.solve(-escape)).isEqualTo(Status.STOPPED);
    assertThat(checked.solve(escape)).isEqualTo(Status.SAT);
    assertThat(checked.solve(-escape)).isEqualTo(Status.STOPPED);
    checked.add(escape);
    assertThat(checked.solve(-escape)).isEqualTo(Status.UNSAT);
    assertThat(checked.solver.unsatCore()).asList().containsExactly(-escape);
  }

  @Test
  void stopsAtAnInterruptAndLeavesItSet() {
    CheckedSolver checked = new CheckedSolver(0);
    checked.addAll(Formulas.pigeonhole(4, 4));
    Thread.currentThread().interrupt();
    Status status = checked.solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.STOPPED);
    assertThat(checked.solve()).isEqualTo(Status.SAT);
  }

  @Test
  void refusesBadLiteralsAndChangesNothing() {
    SatSolver solver = new SatSolver();
    for (int bad : new int[] {0, Integer.MIN_VALUE, SatSolver.MAX_VARIABLE + 1}) {
      assertThrows(IllegalArgumentException.class, () -> solver.addClause(5, bad));
      assertThrows(IllegalArgumentException.class, () -> solver.solve(5, bad));
    }
    assertThat(solver.variableCount()).isEqualTo(0);
  }

  @Test
  void hasNoSolutionToReadBeforeSolvingOrAfterAChange() {
    SatSolver solver = new SatSolver();
    assertThrows(IllegalStateException.class, () -> solver.isTrue(1));
    assertThat(solver.solve()).isEqualTo(Status.SAT);
    solver.addClause(1);
    assertThrows(IllegalStateException.class, () -> solver.isTrue(1));
  }

  @Test
  void refusesToSolveFromItsProgressCallback() {
    SatSolver solver = new SatSolver();
    Formulas.pigeonhole(8, 7).forEach(solver::addClause);
    solver.onProgress(statistics -> solver.solve(1) == Status.SAT);
    assertThrows(IllegalStateException.class, solver::solve);
    solver.onProgress(statistics -> true);
    assertThat(solver.solve()).isEqualTo(Status.UNSAT);
  }
}
