package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.sat.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The rows and the objective of a {@link Relaxation}, over numbered columns and in floating point.
 */
final class LinearProgram {
  /** Floating point is of no use for rows whose terms can add up to more. */
  static final double LARGEST = 1e13;

  private static final int PASSES = 3;

  /** A row over columns, divided by its largest factor. */
  static final class Scaled {
    final Linears.Row row;
    final int[] columns;
    final double[] factors;
    final double scale;
    final double magnitude;

    /** The last pass that found it in the simplex. */
    long pass;

    Scaled(Linears.Row row, int[] columns, double[] factors, double scale, double magnitude) {
      this.row = row;
      this.columns = columns;
      this.factors = factors;
      this.scale = scale;
      this.magnitude = magnitude;
    }
  }

  /** A part of the objective's row. */
  private record Multiple(Inequality row, long times) {}

  /** The variable of each column. */
  final IntList variables = new IntList();

  final int[] columnOf;
  final List<Scaled> candidates = new ArrayList<>();

  /** The objective, less its limit, as a row. */
  final @Nullable Scaled objective;

  final double[] costs;

  private final Domains domains;
  private final IntList conditions = new IntList();
  private final List<Multiple> objectiveParts = new ArrayList<>();
  private double objectiveMagnitude;

  /** Takes, on the top level, rows that hold under the assumptions. */
  LinearProgram(Inferences inferences, List<Linears.Row> all, @Nullable Inequality goal) {
    domains = inferences.domains;
    columnOf = new int[domains.end >> 1];
    Arrays.fill(columnOf, -1);
    List<Linears.Row> rows = new ArrayList<>();
    for (Linears.Row row : all) {
      if (magnitude(row.inequality()) < LARGEST) {
        rows.add(row);
        if (!row.inequality().isEnforced()) {
          conditions.add(row.inequality().condition);
        }
      }
    }
    long[] gains = new long[domains.end];
    if (goal != null && magnitude(goal) < LARGEST) {
      addPart(goal, 1, gains);
    }
    for (int pass = 0; pass < PASSES; pass++) {
      int[] uses = new int[columnOf.length];
      for (Linears.Row row : rows) {
        for (int term : row.inequality().terms) {
          uses[term >> 1]++;
        }
      }
      rows.removeIf(row -> eliminates(row, uses, gains));
    }
    rows.forEach(row -> candidates.add(scale(row, magnitude(row.inequality()))));
    Combination.Builder sum = new Combination.Builder(inferences);
    addObjective(sum, 1);
    Combination total = objectiveParts.isEmpty() ? null : sum.build();
    objective = total == null ? null : scale(new Linears.Row(total, null), objectiveMagnitude);
    costs = costs();
  }

  /**
   * Returns whether an equation only defines a variable that no other row has, and if so puts the
   * definition into the objective. With its true costs, the simplex starts near the optimum.
   *
   * @param gains the objective's factor for each variable and each negation
   */
  private boolean eliminates(Linears.Row row, int[] uses, long[] gains) {
    Inequality equation = row.inequality();
    Inequality mirror = row.mirror();
    for (int i = 0; mirror != null && i < equation.terms.length; i++) {
      int term = equation.terms[i];
      if (uses[term >> 1] == 1
          && domains.of(term).size() > 2
          && gains[term] % equation.factors[i] == 0) {
        long times = Math.abs(gains[term] / equation.factors[i]);
        Inequality side = gains[term] < 0 ? equation : mirror;
        if ((row.implied() || (times > 0 && side.boundsAlone(i)))
            && objectiveMagnitude + times * magnitude(side) < LARGEST) {
          addPart(side, times, gains);
          return true;
        }
      }
    }
    return false;
  }

  private void addPart(Inequality row, long times, long[] gains) {
    if (times > 0) {
      objectiveParts.add(new Multiple(row, times));
      objectiveMagnitude += times * magnitude(row);
      for (int i = 0; i < row.terms.length; i++) {
        gains[row.terms[i]] += times * row.factors[i];
        gains[row.terms[i] ^ 1] -= times * row.factors[i];
      }
    }
  }

  /** Adds a multiple of the objective's row to a sum. */
  void addObjective(Combination.Builder sum, long multiplier) {
    for (Multiple part : objectiveParts) {
      sum.add(part.row, multiplier * part.times);
    }
  }

  /** Returns whether some row has more than two terms; bounds alone do as well on the others. */
  boolean isPromising() {
    return (objective != null && objective.columns.length > 1 && !candidates.isEmpty())
        || candidates.stream().anyMatch(row -> row.columns.length > 2);
  }

  boolean rowsHold() {
    for (int i = 0; i < conditions.size(); i++) {
      if (domains.core.value(conditions.get(i)) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** The margin covers the disturbance of the costs. */
  double cutoff() {
    if (objective == null) {
      return Double.POSITIVE_INFINITY;
    }
    Inequality goal = objective.row.inequality();
    return (goal.limit - domains.low[goal.terms[goal.bounded]] + 0.11) / objective.scale;
  }

  private double magnitude(Inequality row) {
    double magnitude = Math.abs((double) row.limit);
    for (int i = 0; i < row.terms.length; i++) {
      magnitude += (double) row.factors[i] * domains.of(row.terms[i]).magnitude();
    }
    return magnitude;
  }

  private Scaled scale(Linears.Row row, double magnitude) {
    Inequality inequality = row.inequality();
    int[] columns = new int[inequality.bounded];
    double[] factors = new double[columns.length];
    double scale = 1;
    for (int i = 0; i < columns.length; i++) {
      scale = Math.max(scale, (double) inequality.factors[i]);
    }
    for (int i = 0; i < columns.length; i++) {
      int term = inequality.terms[i];
      if (columnOf[term >> 1] < 0) {
        columnOf[term >> 1] = variables.size();
        variables.add(term & ~1);
      }
      columns[i] = columnOf[term >> 1];
      factors[i] = (1 - 2 * (term & 1)) * (inequality.factors[i] / scale);
    }
    return new Scaled(row, columns, factors, scale, magnitude);
  }

  /** The costs are disturbed a little, as ties among them would let the method go in circles. */
  private double[] costs() {
    double[] costs = new double[variables.size()];
    for (int i = 0; objective != null && i < objective.columns.length; i++) {
      costs[objective.columns[i]] = objective.factors[i];
    }
    Random random = new Random(0);
    double noise = objective == null ? 1 : 0.05 / objective.scale / costs.length;
    for (int j = 0; j < costs.length; j++) {
      costs[j] +=
          noise * (0.5 + random.nextDouble() / 2) / domains.of(variables.get(j)).magnitude();
    }
    return costs;
  }
}
