package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Status;

/**
 * Minimises a sum. Each strategy in turn looks for a better solution, {@link Neighbourhoods} looks
 * near the best one, and {@link Cores} works up from below. The bound on the objective is only ever
 * assumed, so the constraints are afterwards as they were.
 */
public final class Optimiser {
  /** After so many solutions in a row that are barely better, the next must be much better. */
  private static final int PATIENCE = 2;

  private static final int DESCENTS = 4;

  /** A turn has paid if it leaves less than this part of the gap between the bounds. */
  private static final double PAYING = 0.98;

  /** A way to narrow the gap. Its share of the work shrinks while it does not pay. */
  private static final class Turn {
    final LongConsumer method;
    final double leastShare;
    double share;

    Turn(LongConsumer method, double leastShare) {
      this.method = method;
      this.leastShare = leastShare;
      this.share = Math.max(leastShare, 0.5);
    }
  }

  private final IntegerTheory theory;
  private final Search search;
  private final Sum objective;
  private final Runnable onImprovement;
  private final Variable limit;
  private final LinearSum bound;
  private final Cores cores;
  private final Neighbourhoods neighbourhoods;

  private long[] solution = {};

  /** The work that a neighbourhood gets. */
  private long briefly;

  private long best;

  /** No solution is below this. */
  private long floor;

  /** How much better the next solution has to be. */
  private long step = 1;

  private int creeping;

  private Optimiser(
      IntegerTheory theory, Sum objective, int[] assumptions, Runnable onImprovement) {
    this.theory = theory;
    this.search = new Search(theory, assumptions);
    this.objective = objective;
    this.onImprovement = onImprovement;
    floor = objective.min();
    limit = theory.domains.add("objective", Variable.Role.LIMIT, floor, objective.max());
    bound = theory.linears.postForNow(objective.minus(Sum.of(limit)), true);
    Sum expanded = Cores.expand(theory, objective);
    cores = new Cores(theory, search, expanded, limit);
    neighbourhoods = new Neighbourhoods(theory, objective);
    theory.brancher.aimAt(objective);
    theory.brancher.aimAt(expanded);
  }

  /**
   * Returns SAT once the last improvement is known to be optimal.
   *
   * @param onImprovement runs at each solution that is better than those before it
   * @param endAtBest whether to leave the search at an optimal solution
   */
  public static Status minimise(
      IntegerTheory theory,
      Sum objective,
      int[] assumptions,
      Runnable onImprovement,
      boolean endAtBest) {
    theory.core.backtrack(0);
    Sum reduced =
        objective.size() == 0 ? objective : objective.reducedBy(Math.abs(objective.divisor()));
    Optimiser optimiser = new Optimiser(theory, reduced, assumptions, onImprovement);
    try {
      Status status = optimiser.minimise();
      return status == Status.SAT && endAtBest ? optimiser.returnToBest() : status;
    } finally {
      optimiser.bound.retire();
      optimiser.cores.retire();
      theory.brancher.forgetObjective();
    }
  }

  private Status minimise() {
    Status first = search.satisfy(bound);
    if (first != Status.SAT) {
      return first;
    }
    record();
    // A turn is of no use unless it has time for some descents.
    double work = theory.turnScale * Math.max(Search.FIRST_TURN, DESCENTS * search.lastRun);
    briefly = (long) (theory.turnScale * Search.FIRST_TURN) + 4L * theory.core.variables();
    List<Turn> turns = new ArrayList<>();
    if (floor < best && search.relax(bound)) {
      turns.add(new Turn(until -> descend(Brancher.Strategy.RELAXATION, until), 2));
    }
    turns.add(new Turn(until -> descend(Brancher.Strategy.ACTIVITY, until), 1));
    turns.add(new Turn(this::ascend, 0.25));
    turns.add(new Turn(this::explore, 0.5));
    turns.add(new Turn(until -> descend(Brancher.Strategy.FIRST_FAIL, until), 0.125));
    for (; ; work *= Search.GROWTH) {
      for (Turn turn : turns) {
        long gap = best - floor;
        turn.method.accept(theory.work() + (long) (work * turn.share));
        if (floor >= best || theory.host.isStopped()) {
          return floor >= best ? Status.SAT : Status.STOPPED;
        }
        boolean paid = best - floor < gap * PAYING;
        turn.share = Math.max(turn.leastShare, paid ? 1 : turn.share / 2);
      }
    }
  }

  private void descend(Brancher.Strategy strategy, long until) {
    while (floor < best && theory.work() < until) {
      long target = best - Math.min(step, (best - floor + 1) / 2);
      Status status = search.run(strategy, until, atMost(target));
      if (status == Status.SAT) {
        long gain = best;
        record();
        gain -= best;
        creeping = gain < (best - floor) / 16 ? creeping + 1 : 0;
        step = creeping >= PATIENCE ? 2 * gain : step;
      } else if (status == Status.UNSAT) {
        floor = target + 1;
        step = Math.max(1, Math.min(step, best - floor) / 2);
      } else {
        step = Math.max(1, step / 4);
        creeping = 0;
        return;
      }
    }
  }

  private void explore(long until) {
    while (floor < best
        && theory.work() < until
        && neighbourhoods.isUseful()
        && !theory.host.isStopped()) {
      IntList assumed = atMost(best - 1);
      neighbourhoods.assumeAround(solution, assumed);
      Status status = search.run(Brancher.Strategy.NEIGHBOURHOOD, theory.work() + briefly, assumed);
      neighbourhoods.note(status);
      if (status == Status.SAT) {
        record();
      }
    }
  }

  private void ascend(long until) {
    while (floor < best && theory.work() < until && cores.isUseful()) {
      Status status = cores.raiseBound(atMost(best - 1), until);
      floor = status == Status.UNSAT ? best : Math.max(floor, Math.min(best, cores.bound()));
      if (status != Status.SAT) {
        return;
      }
      record();
    }
  }

  private Status returnToBest() {
    return search.run(Brancher.Strategy.ACTIVITY, Long.MAX_VALUE, limitTo(best));
  }

  private IntList limitTo(long target) {
    theory.core.backtrack(0);
    return IntList.of(theory.domains.atLeast(limit.id ^ 1, -target));
  }

  /** Only for targets below the best, as the cores hold only for better solutions. */
  private IntList atMost(long target) {
    IntList assumed = limitTo(target);
    cores.addReformulation(assumed);
    return assumed;
  }

  private void record() {
    solution = theory.values();
    best = objective.valueIn(solution);
    theory.brancher.follow(solution);
    onImprovement.run();
  }
}
