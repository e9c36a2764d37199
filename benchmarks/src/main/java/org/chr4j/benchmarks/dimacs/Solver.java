package org.chr4j.benchmarks.dimacs;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.chr4j.benchmarks.harness.BenchmarkException;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.SatSolver;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** The SAT solvers that run on the JVM, each with its default settings. */
enum Solver {
  CHR4J {
    @Override
    Optional<IntPredicate> findModel(Cnf formula) {
      var solver = new SatSolver();
      formula.loadInto(solver);
      return switch (solver.solve()) {
        case SAT -> Optional.of(solver::isTrue);
        case UNSAT -> Optional.empty();
        default -> throw new BenchmarkException("chr4j was stopped");
      };
    }
  },
  SAT4J {
    @Override
    Optional<IntPredicate> findModel(Cnf formula) {
      ISolver solver = SolverFactory.newDefault();
      solver.newVar(formula.variableCount());
      solver.setTimeout(PATIENCE_SECONDS);
      try {
        for (int i = 0; i < formula.clauseCount(); i++) {
          solver.addClause(new VecInt(formula.clause(i)));
        }
        return solver.isSatisfiable()
            ? Optional.of(literal -> solver.model(Math.abs(literal)) == literal > 0)
            : Optional.empty();
      } catch (ContradictionException refutedWhileLoading) {
        return Optional.empty();
      } catch (TimeoutException e) {
        throw new BenchmarkException("Sat4j gave up after " + PATIENCE_SECONDS + " s", e);
      }
    }
  };

  private static final int PATIENCE_SECONDS = 120;

  /** Returns which literals a model makes true, if there is one. */
  abstract Optional<IntPredicate> findModel(Cnf formula);

  /** Returns SAT only for a model that has been checked. */
  String answer(Cnf formula) {
    return findModel(formula)
        .map(model -> formula.isSatisfiedBy(model) ? "SAT" : "WRONG")
        .orElse("UNSAT");
  }
}
