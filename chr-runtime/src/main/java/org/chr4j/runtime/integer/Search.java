package org.chr4j.runtime.integer;

import java.util.Arrays;
import java.util.List;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Status;
import org.jspecify.annotations.Nullable;

/**
 * One call's search for a solution. No strategy suits all models, so they take turns, each for an
 * amount of work that grows from round to round; what one learns serves the others.
 */
public final class Search {
  static final long FIRST_TURN = 30_000;
  static final double GROWTH = 1.4;

  private static final List<Brancher.Strategy> FOR_A_FIRST =
      List.of(
          Brancher.Strategy.FIRST_FAIL, Brancher.Strategy.ACTIVITY, Brancher.Strategy.RELAXATION);

  /** The work that the last run took. */
  long lastRun;

  private final IntegerTheory theory;
  private final Cdcl core;
  private final int[] assumptions;
  private @Nullable Relaxation relaxation;
  private boolean relaxed;

  Search(IntegerTheory theory, int[] assumptions) {
    this.theory = theory;
    this.core = theory.core;
    this.assumptions = assumptions;
  }

  /** Searches for a solution in which the assumptions hold. */
  public static Status solve(IntegerTheory theory, int[] assumptions) {
    return new Search(theory, assumptions).satisfy(null);
  }

  /** Finds a first solution. The relaxation, if it comes to one, minimises the objective. */
  Status satisfy(@Nullable Inequality objective) {
    for (double work = FIRST_TURN * theory.turnScale; ; work *= GROWTH) {
      for (Brancher.Strategy strategy : FOR_A_FIRST) {
        if (strategy == Brancher.Strategy.RELAXATION && !relax(objective)) {
          continue;
        }
        Status status = run(strategy, theory.work() + (long) work, new IntList());
        if (!isPause(status)) {
          return status;
        }
        core.backtrack(0);
      }
    }
  }

  boolean assumes(int literal) {
    return Arrays.stream(assumptions).anyMatch(assumption -> assumption == literal);
  }

  /** Returns whether the status only says that a turn is over. */
  boolean isPause(Status status) {
    return status == Status.STOPPED && !theory.host.isStopped();
  }

  /** Searches under further assumptions, until the theory has done so much work in all. */
  Status run(Brancher.Strategy strategy, long until, IntList more) {
    IntList all = IntList.of(assumptions);
    all.addAll(more);
    theory.brancher.strategy = strategy;
    boolean relaxes =
        strategy == Brancher.Strategy.RELAXATION
            || (strategy == Brancher.Strategy.NEIGHBOURHOOD
                && relaxation != null
                && relaxation.isWarm());
    theory.relaxation = relaxes ? relaxation : null;
    if (relaxation != null) {
      relaxation.loseTrack();
    }
    theory.assumed = all.size();
    theory.pauseAfter = until;
    long before = theory.work();
    try {
      return core.solve(all.toArray());
    } finally {
      lastRun = theory.work() - before;
      theory.brancher.strategy = Brancher.Strategy.ACTIVITY;
      theory.relaxation = null;
      theory.pauseAfter = Long.MAX_VALUE;
      theory.pauseAbove = Integer.MAX_VALUE;
      theory.paused = false;
    }
  }

  /** Propagates the assumptions and stops there; returns false if they fail or a limit is hit. */
  boolean probe(IntList more) {
    int level = assumptions.length + more.size();
    core.backtrack(0);
    theory.pauseAbove = level;
    Status status = run(Brancher.Strategy.ACTIVITY, Long.MAX_VALUE, more);
    core.backtrack(level);
    return status == Status.SAT || isPause(status);
  }

  /**
   * Makes the relaxation of the rows that the assumptions enforce; returns whether it is of use.
   */
  boolean relax(@Nullable Inequality objective) {
    if (!relaxed) {
      relaxed = true;
      core.backtrack(0);
      theory.implied.add();
      if (!theory.linears.rows.isEmpty() && probe(new IntList())) {
        List<Linears.Row> rows =
            theory.linears.rows.stream().filter(row -> row.inequality().isEnforced()).toList();
        core.backtrack(0);
        LinearProgram program = new LinearProgram(theory.inferences, rows, objective);
        relaxation = program.isPromising() ? new Relaxation(theory.inferences, program) : null;
      }
    }
    return relaxation != null;
  }
}
