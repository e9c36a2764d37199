package org.chr4j.runtime.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A solver whose every model is checked against its clauses, and every UNSAT against its proof. */
final class CheckedSolver {
  final SatSolver solver = new SatSolver();
  final List<int[]> clauses = new ArrayList<>();
  private final RupChecker proof = new RupChecker();
  private final String label;

  CheckedSolver(long seed) {
    label = "seed " + seed;
    solver.setSeed(seed);
    solver.setProofLog(proof);
  }

  void add(int... clause) {
    clauses.add(clause);
    solver.addClause(clause);
  }

  void addAll(List<int[]> more) {
    more.forEach(this::add);
  }

  Status solve(int... assumptions) {
    Status status = solver.solve(assumptions);
    if (status == Status.SAT) {
      assertTrue(Arrays.stream(assumptions).allMatch(solver::isTrue), label);
      assertTrue(clauses.stream().allMatch(c -> Formulas.holds(c, solver::isTrue)), label);
    } else if (status == Status.UNSAT) {
      for (int blamed : solver.unsatCore()) {
        assertTrue(Arrays.stream(assumptions).anyMatch(literal -> literal == blamed), label);
      }
      assertTrue(proof.refutes(solver.unsatCore()), label);
    }
    return status;
  }

  /** Solves, and compares answer and core with brute force on an equivalent formula. */
  Status solveLike(int variables, List<int[]> formula, int... assumptions) {
    Status status = solve(assumptions);
    boolean satisfiable = Formulas.countModels(variables, formula, assumptions) > 0;
    assertEquals(satisfiable ? Status.SAT : Status.UNSAT, status, label);
    if (!satisfiable) {
      assertEquals(0, Formulas.countModels(variables, formula, solver.unsatCore()), label);
    }
    return status;
  }
}
