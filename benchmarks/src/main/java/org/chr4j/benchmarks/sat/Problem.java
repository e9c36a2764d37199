package org.chr4j.benchmarks.sat;

import java.util.Optional;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.sat.Status;
import org.chr4j.samples.cycle.Cycle;
import org.chr4j.samples.money.Money;
import org.chr4j.samples.queens.Queens;
import org.chr4j.samples.steiner.Steiner;
import org.chr4j.samples.subsets.Subsets;
import org.chr4j.samples.sudoku.Sudoku;
import org.chr4j.samples.zebra.Zebra;
import org.chr4j.solvers.model.Propagation;

/**
 * A sample of SAT mode at some size. The time includes stating the model, since that already runs
 * rules, and the sample's own check of its solution.
 */
record Problem(Kind kind, int size) implements Workload {
  static final int SUBSETS_TARGET = 99;

  enum Kind {
    CYCLE_LT,
    CYCLE_LEQ,
    QUEENS,
    QUEENS_DOMAIN,
    SUBSETS,
    MONEY,
    ZEBRA,
    SUDOKU,
    STEINER
  }

  @Override
  public IntFunction<Round> setUp() {
    return seed -> Round.of(() -> solve(seed));
  }

  /** Returns the solution where there is only one, and otherwise whether there is any. */
  private Object solve(long seed) {
    return switch (kind) {
      case CYCLE_LT -> Cycle.solve(size, Cycle.Order.LT, seed);
      case CYCLE_LEQ -> Cycle.solve(size, Cycle.Order.LEQ, seed);
      case QUEENS -> status(Queens.solve(size, Propagation.BOUNDS, seed));
      case QUEENS_DOMAIN -> status(Queens.solve(size, Propagation.DOMAIN, seed));
      case SUBSETS -> status(Subsets.solve(size, SUBSETS_TARGET, seed));
      case MONEY -> Money.solve(Propagation.BOUNDS, seed);
      case ZEBRA -> Zebra.solve(Propagation.BOUNDS, seed).values();
      case SUDOKU -> Sudoku.solve(Propagation.BOUNDS, seed);
      case STEINER -> status(Steiner.solve(size, seed));
    };
  }

  private static Status status(Optional<?> solution) {
    return solution.isPresent() ? Status.SAT : Status.UNSAT;
  }
}
