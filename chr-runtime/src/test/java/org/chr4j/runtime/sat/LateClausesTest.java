package org.chr4j.runtime.sat;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clauses and variables that arrive during the search, from the callback for candidates. */
class LateClausesTest {
  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      int variables = 2 + seed % 9;
      List<int[]> formula = Formulas.mixed(random, variables, random.nextInt(6 * variables));
      CheckedSolver checked = lazily(seed, variables, formula);
      for (int assumed = 3; assumed >= 0; assumed--) {
        checked.solveLike(variables, formula, Formulas.literals(random, variables, assumed));
      }
    }
  }

  @Test
  void provesItsAnswersToHardFormulas() {
    for (int seed = 0; seed < 20; seed++) {
      List<int[]> formula = Formulas.hard(new Random(seed), 90);
      CheckedSolver checked = lazily(seed, 90, formula);
      if (checked.solve() != Status.UNSAT) {
        assertThat(formula.stream().allMatch(c -> Formulas.holds(c, checked.solver::isTrue)))
            .isTrue();
      }
    }
  }

  @Test
  void refutesPigeonsAcrossReductions() {
    CheckedSolver checked = lazily(0, 8 * 7, Formulas.pigeonhole(8, 7));
    assertThat(checked.solve()).isEqualTo(Status.UNSAT);
    Statistics statistics = checked.solver.statistics();
    assertThat((long) statistics.learnedClauses()).isLessThan(statistics.conflicts() * 2 / 3);
  }

  @Test
  void keepsTheCandidateReadableAfterAUnitClause() {
    SatSolver solver = new SatSolver();
    solver.addClause(1, 2);
    solver.onCandidate(
        () -> {
          List<Boolean> before = List.of(solver.isTrue(1), solver.isTrue(2));
          solver.addClause(3);
          assertThat(List.of(solver.isTrue(1), solver.isTrue(2))).isEqualTo(before);
        });
    assertThat(solver.solve()).isEqualTo(Status.SAT);
    assertThat(solver.isTrue(3)).isTrue();
  }

  @Test
  void takesAnEmptyClause() {
    CheckedSolver checked = new CheckedSolver(0);
    checked.add(1, 2);
    checked.solver.onCandidate(checked::add);
    assertThat(checked.solve(1)).isEqualTo(Status.UNSAT);
    assertThat(checked.solver.unsatCore()).isEmpty();
  }

  @Test
  void keepsTheClausesOfACallbackThatThrows() {
    CheckedSolver checked = new CheckedSolver(0);
    checked.add(1, 2, 3);
    checked.solver.onCandidate(
        () -> {
          checked.add(IntStream.of(1, 2, 3).map(v -> checked.solver.isTrue(v) ? -v : v).toArray());
          checked.solver.solve();
        });
    assertThrows(IllegalStateException.class, checked::solve);
    checked.solver.onCandidate(() -> {});
    assertThat(checked.solve()).isEqualTo(Status.SAT);
  }

  /**
   * Holds clauses back until a candidate breaks one. Some that hold come along, and some are split
   * in two by a new variable, which makes one half unit below the present level.
   */
  private static CheckedSolver lazily(int seed, int variables, List<int[]> formula) {
    Random random = new Random(~seed);
    CheckedSolver checked = new CheckedSolver(seed);
    SatSolver solver = checked.solver;
    solver.reserve(variables);
    List<int[]> hidden = new ArrayList<>(formula);
    solver.onCandidate(
        () -> {
          boolean rejected = false;
          for (int[] clause : List.copyOf(hidden)) {
            boolean broken = !Formulas.holds(clause, solver::isTrue);
            if ((broken && (!rejected || random.nextBoolean())) || random.nextInt(30) == 0) {
              rejected |= broken;
              hidden.remove(clause);
              reveal(checked, clause, random);
            }
          }
        });
    return checked;
  }

  private static void reveal(CheckedSolver checked, int[] clause, Random random) {
    if (random.nextInt(4) > 0) {
      checked.add(clause);
      return;
    }
    int link = checked.solver.newVariable();
    int cut = random.nextInt(clause.length + 1);
    checked.add(IntStream.concat(IntStream.of(clause).limit(cut), IntStream.of(link)).toArray());
    checked.add(IntStream.concat(IntStream.of(clause).skip(cut), IntStream.of(-link)).toArray());
  }
}
