package org.chr4j.runtime.integer;

import java.util.Arrays;
import org.chr4j.runtime.integer.LinearProgram.Scaled;
import org.chr4j.runtime.sat.Literals;
import org.jspecify.annotations.Nullable;

/**
 * The linear constraints over real numbers. One at a time they cannot see what a knapsack or a
 * roster must cost; together they bound it, and their optimum suggests decisions. The {@link
 * Simplex} only proposes multipliers: what is concluded comes from an exact {@link Combination}.
 */
final class Relaxation {
  /** Bounds the tableau to 48 MB. Rows enter it only when they are violated, and if they fit. */
  private static final int MAX_CELLS = 6_000_000;

  static final int OPERATIONS_PER_WORK = 60;
  private static final int OPERATIONS_PER_TURN = 5_000_000;
  private static final int PIVOTS_BEFORE_RETURN = 8;
  private static final int ERRORS_BEFORE_RESET = 8;

  private final Inferences inferences;
  private final Domains domains;
  private final Combination.Builder sum;
  private final LinearProgram program;
  private final Rounding rounding;

  /** The rows in the simplex, by slot. */
  private Scaled[] entered = {};

  private Simplex simplex;

  /** The optimum before any decision. After a restart, it is nearer than where the search was. */
  private @Nullable Simplex atTop;

  private Scaled[] enteredAtTop = {};
  private long pivotsAtTop;

  /** How much of the trail of bounds the simplex has heard of, or -1. */
  private int passed = -1;

  private long pass;
  private Simplex.Outcome outcome = Simplex.Outcome.UNFINISHED;
  private double lastCutoff;
  private long seen = -1;
  private int errors;
  private boolean warm;

  Relaxation(Inferences inferences, LinearProgram program) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.sum = new Combination.Builder(inferences);
    this.program = program;
    rounding = new Rounding(inferences, program.variables);
    simplex = newSimplex();
  }

  /** Returns whether it has been solved once for the whole problem. */
  boolean isWarm() {
    return warm;
  }

  boolean isUnfinished() {
    return outcome == Simplex.Outcome.UNFINISHED;
  }

  private Simplex newSimplex() {
    int maxRows =
        Math.min(program.candidates.size(), MAX_CELLS / Math.max(1, program.costs.length));
    entered = Arrays.copyOf(entered, maxRows);
    return new Simplex(program.costs, maxRows);
  }

  /**
   * Takes a turn, at a fixed point of the propagators; returns whether it has concluded anything or
   * wants another turn.
   *
   * @param top whether nothing has been decided beyond the assumptions
   * @param whole whether those leave the whole problem, and not just a neighbourhood
   */
  boolean propagate(boolean top, boolean whole) {
    if ((seen == inferences.channel.work && !isUnfinished()) || !program.rowsHold()) {
      return false;
    }
    seen = inferences.channel.work;
    Simplex used = simplex;
    long before = used.operations;
    double cutoff = program.cutoff();
    boolean moved = outcome != Simplex.Outcome.OPTIMAL || cutoff != lastCutoff;
    lastCutoff = cutoff;
    if (top && passed < 0 && atTop != null && used.pivots - pivotsAtTop > PIVOTS_BEFORE_RETURN) {
      used.copy(atTop);
      loseTrack();
      entered = enteredAtTop.clone();
      pivotsAtTop = used.pivots;
      moved = true;
    }
    moved |= passBounds();
    if (moved) {
      rounding.forget();
      do {
        outcome = used.solve(cutoff, before + OPERATIONS_PER_TURN);
      } while (outcome == Simplex.Outcome.OPTIMAL && enterViolatedRows());
      if (top && whole && outcome == Simplex.Outcome.OPTIMAL) {
        keepTop();
      }
    }
    inferences.work += (used.operations - before) / OPERATIONS_PER_WORK;
    return (moved && !conclude(cutoff)) || seen != inferences.channel.work || isUnfinished();
  }

  /** Has the next turn read all bounds, as the trail no longer tells which have changed. */
  void loseTrack() {
    passed = -1;
    rounding.forget();
  }

  /** Gives the simplex the present bounds; returns whether its point has to move. */
  private boolean passBounds() {
    BoundTrail trail = domains.trail;
    boolean all = passed < 0 || domains.core.level() == 0;
    boolean moved = false;
    for (int i = all ? 0 : passed; i < (all ? program.variables.size() : trail.size); i++) {
      int x = all ? program.variables.get(i) : trail.variable[i] & ~1;
      if (x >> 1 < program.columnOf.length && program.columnOf[x >> 1] >= 0) {
        moved |=
            simplex.bound(
                program.columnOf[x >> 1], (double) domains.low[x], (double) domains.high(x));
        simplex.operations += 6;
      }
    }
    passed = trail.size;
    return moved;
  }

  private void keepTop() {
    warm = true;
    if (simplex.pivots - pivotsAtTop > PIVOTS_BEFORE_RETURN) {
      if (atTop == null) {
        atTop = newSimplex();
      }
      simplex.dropLooseRows();
      atTop.copy(simplex);
      enteredAtTop = entered.clone();
      pivotsAtTop = simplex.pivots;
    }
  }

  private boolean enterViolatedRows() {
    if (simplex.isFull() && simplex.rows < program.candidates.size()) {
      simplex.dropLooseRows();
    }
    int before = simplex.rows;
    pass++;
    for (int i = 0; i < before; i++) {
      entered[simplex.slot(i)].pass = pass;
    }
    for (Scaled row : program.candidates) {
      if (row.pass == pass || simplex.isFull()) {
        continue;
      }
      double limit = row.row.inequality().limit / row.scale;
      double excess = -limit;
      for (int i = 0; i < row.columns.length; i++) {
        excess += row.factors[i] * simplex.value[row.columns[i]];
      }
      simplex.operations += row.columns.length + 4;
      boolean equation = row.row.mirror() != null;
      if ((equation ? Math.abs(excess) : excess) > Simplex.TOLERANCE) {
        double least = equation ? limit : Double.NEGATIVE_INFINITY;
        entered[simplex.addRow(row.columns, row.factors, least, limit)] = row;
      }
    }
    return simplex.rows > before;
  }

  private boolean conclude(double cutoff) {
    boolean hopeless = outcome == Simplex.Outcome.INFEASIBLE || outcome == Simplex.Outcome.CUT_OFF;
    if (!hopeless && (program.objective == null || !simplex.canFix(cutoff))) {
      return true;
    }
    Combination proof = combine(outcome == Simplex.Outcome.INFEASIBLE ? null : program.objective);
    if (proof != null && !proof.propagate()) {
      return false;
    }
    if (hopeless && ++errors == ERRORS_BEFORE_RESET) {
      // Rounding errors have piled up in the tableau.
      simplex = newSimplex();
      loseTrack();
      atTop = null;
      pivotsAtTop = 0;
      errors = 0;
    }
    return true;
  }

  /** Rounds the multipliers to integers, as finely as a long allows. */
  private @Nullable Combination combine(@Nullable Scaled goal) {
    double magnitude = goal == null ? 0 : goal.magnitude / goal.scale;
    for (int i = 0; i < simplex.rows; i++) {
      Scaled row = entered[simplex.slot(i)];
      magnitude +=
          Math.abs(simplex.multiplier(simplex.slot(i), outcome)) * row.magnitude / row.scale;
    }
    double unit = 0x1p59 / Math.max(magnitude, 1);
    if (goal != null) {
      long multiplier = (long) (unit / goal.scale);
      if (multiplier == 0) {
        return null;
      }
      unit = multiplier * goal.scale;
      program.addObjective(sum, multiplier);
    }
    for (int i = 0; i < simplex.rows; i++) {
      Scaled row = entered[simplex.slot(i)];
      double share = simplex.multiplier(simplex.slot(i), outcome);
      long multiplier = Math.abs(share) < 1e-11 ? 0 : Math.round(share * unit / row.scale);
      Inequality side = multiplier > 0 ? row.row.inequality() : row.row.mirror();
      if (multiplier != 0 && side != null) {
        sum.add(side, Math.abs(multiplier));
      }
    }
    return sum.build();
  }

  /** Returns a decision that leads towards the optimum, or {@link Literals#NONE}. */
  int decide() {
    return outcome == Simplex.Outcome.OPTIMAL ? rounding.decide(simplex) : Literals.NONE;
  }
}
