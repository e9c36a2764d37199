package org.chr4j.runtime.integer;

import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * Turns the optimum of the {@link Relaxation} into decisions. The fractional variable that costs
 * most either way is rounded the cheaper way; once there is none, the other variables are given
 * their values.
 */
final class Rounding {
  /** Costs that differ by less than this are alike. */
  private static final double SLIGHT = 1e-4;

  private final Inferences inferences;
  private final Domains domains;

  /** The variable of each column. */
  private final IntList variables;

  /** The columns of a point without fractions, in the order in which to fix them. */
  private final IntList plan = new IntList();

  private int next;

  Rounding(Inferences inferences, IntList variables) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.variables = variables;
  }

  /** Notes that the point has moved, or that variables have been freed. */
  void forget() {
    plan.truncate(0);
    next = 0;
  }

  int decide(Simplex simplex) {
    double[] point = simplex.value;
    if (plan.size() == 0) {
      long before = simplex.operations;
      int literal = round(simplex);
      inferences.work +=
          (simplex.operations - before + 6L * variables.size()) / Relaxation.OPERATIONS_PER_WORK;
      if (literal != Literals.NONE) {
        return literal;
      }
      plan(point);
    }
    for (; next < plan.size(); next++) {
      int x = variables.get(plan.get(next));
      if (!domains.isFixed(x)) {
        return towards(x, point[plan.get(next)]);
      }
    }
    return Literals.NONE;
  }

  private int round(Simplex simplex) {
    int best = -1;
    double bestScore = 0;
    boolean up = true;
    for (int j = 0; j < variables.size(); j++) {
      double fraction = simplex.value[j] - Math.floor(simplex.value[j] + Simplex.TOLERANCE);
      if (fraction > Simplex.TOLERANCE && !domains.isFixed(variables.get(j))) {
        double upward = (1 - fraction) * simplex.penalty(j, 1) + SLIGHT;
        double downward = fraction * simplex.penalty(j, -1) + SLIGHT;
        if (upward * downward > bestScore) {
          best = j;
          bestScore = upward * downward;
          up = upward <= downward + SLIGHT;
        }
      }
    }
    return best < 0
        ? Literals.NONE
        : towards(variables.get(best), simplex.value[best]) ^ (up ? 0 : 1);
  }

  /**
   * Truths of formulas come first, as the relaxation may not see what they depend on; then ones.
   */
  private void plan(double[] point) {
    for (int rank = 0; rank < 3; rank++) {
      for (int j = 0; j < variables.size(); j++) {
        int x = variables.get(j);
        if (!domains.isFixed(x) && rank(x, point[j]) == rank) {
          plan.add(j);
        }
      }
    }
  }

  private int rank(int x, double value) {
    Variable variable = domains.of(x);
    if (variable.role == Variable.Role.TRUTH
        && domains.meanings.valued[variable.bounds.literals[0] >> 1] == Meanings.NONE) {
      return 0;
    }
    return variable.isBinary() && value > variable.min + 0.5 ? 1 : 2;
  }

  private int towards(int x, double value) {
    long target = (long) Math.ceil(value - Simplex.TOLERANCE);
    return target > domains.low[x]
        ? domains.atLeast(x, Math.min(target, domains.high(x)))
        : domains.atLeast(x ^ 1, -domains.low[x]);
  }
}
