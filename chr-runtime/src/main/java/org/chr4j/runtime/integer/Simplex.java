package org.chr4j.runtime.integer;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dual simplex method on a dense tableau, for variables that all have two bounds. Any basis is
 * then dual feasible once each variable outside it sits on the bound that its cost prefers, so
 * bounds can change freely between calls and nothing needs undoing. It computes in floating point:
 * its answers are advice, to be checked.
 *
 * <p>Variables are numbered with the columns first, and then one for the value of each row.
 */
final class Simplex {
  enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** The objective is beyond the cutoff. */
    CUT_OFF,
    UNFINISHED
  }

  static final double TOLERANCE = 1e-6;

  private static final double NEGLIGIBLE = 1e-11;
  private static final double SMALLEST_PIVOT = 1e-7;

  /** Arithmetic operations so far. */
  long operations;

  int rows;
  long pivots;
  final double[] value;

  private final int columns;
  private final double[] lower;
  private final double[] upper;

  /** By variable: its column in the tableau, or the complement of its row. */
  private final int[] place;

  /** The rows' variables in use, and then the free ones. */
  private final int[] slots;

  private final int[] outside;
  private final int[] basis;
  private final double[] reducedCosts;

  /** Each basic variable as a sum of multiples of those outside the basis. */
  private final double[][] tableau;

  /** The squared length of each row of the tableau, roughly, to choose the steepest way. */
  private final double[] weights;

  private final int[] nonZero;
  private double objective;
  private int blocked;

  Simplex(double[] costs, int maxRows) {
    columns = costs.length;
    reducedCosts = costs.clone();
    value = new double[columns + maxRows];
    lower = new double[columns + maxRows];
    upper = new double[columns + maxRows];
    place = new int[columns + maxRows];
    outside = new int[columns];
    basis = new int[maxRows];
    tableau = new double[maxRows][];
    weights = new double[maxRows];
    nonZero = new int[columns];
    slots = IntStream.range(0, maxRows).toArray();
    for (int j = 0; j < columns; j++) {
      place[j] = j;
      outside[j] = j;
    }
  }

  /** Takes over the state of one that was made alike. */
  void copy(Simplex other) {
    rows = other.rows;
    objective = other.objective;
    System.arraycopy(other.value, 0, value, 0, value.length);
    System.arraycopy(other.lower, 0, lower, 0, lower.length);
    System.arraycopy(other.upper, 0, upper, 0, upper.length);
    System.arraycopy(other.place, 0, place, 0, place.length);
    System.arraycopy(other.slots, 0, slots, 0, slots.length);
    System.arraycopy(other.outside, 0, outside, 0, columns);
    System.arraycopy(other.reducedCosts, 0, reducedCosts, 0, columns);
    System.arraycopy(other.basis, 0, basis, 0, rows);
    System.arraycopy(other.weights, 0, weights, 0, rows);
    for (int i = 0; i < rows; i++) {
      System.arraycopy(other.tableau[i], 0, spareRow(i), 0, columns);
    }
    operations += (long) rows * columns >> 1;
  }

  private double[] spareRow(int i) {
    if (tableau[i] == null) {
      tableau[i] = new double[columns];
    }
    return tableau[i];
  }

  /** Returns the number by which the ith of the present rows was added. */
  int slot(int i) {
    return slots[i];
  }

  /** Removes the rows that are not at a bound, and so do not hold the optimum back. */
  void dropLooseRows() {
    for (int i = rows - 1; i >= 0; i--) {
      int slot = slots[i];
      int row = ~place[columns + slot];
      if (row >= 0 && miss(columns + slot) <= TOLERANCE) {
        rows--;
        slots[i] = slots[rows];
        slots[rows] = slot;
        double[] dropped = tableau[row];
        tableau[row] = tableau[rows];
        tableau[rows] = dropped;
        weights[row] = weights[rows];
        basis[row] = basis[rows];
        place[basis[row]] = ~row;
      }
    }
  }

  private double miss(int variable) {
    return Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
  }

  boolean isFull() {
    return rows == basis.length;
  }

  /** Sets the bounds of a column's variable; returns whether the present point is lost. */
  boolean bound(int variable, double low, double high) {
    if (lower[variable] == low && upper[variable] == high) {
      return false;
    }
    boolean wasHigh = value[variable] > lower[variable];
    lower[variable] = low;
    upper[variable] = high;
    int column = place[variable];
    if (column < 0) {
      return value[variable] < low - TOLERANCE || value[variable] > high + TOLERANCE;
    }
    double cost = reducedCosts[column];
    double target = (Math.abs(cost) < NEGLIGIBLE ? wasHigh : cost < 0) ? high : low;
    if (target == value[variable]) {
      return false;
    }
    move(column, target);
    return true;
  }

  /** Adds {@code low <= sum <= high}, where the lower bound may be infinite; returns its slot. */
  int addRow(int[] variables, double[] factors, double low, double high) {
    double[] row = spareRow(rows);
    Arrays.fill(row, 0);
    double total = 0;
    for (int k = 0; k < variables.length; k++) {
      int at = place[variables[k]];
      total += factors[k] * value[variables[k]];
      if (at >= 0) {
        row[at] += factors[k];
      } else {
        double[] other = tableau[~at];
        for (int j = 0; j < columns; j++) {
          row[j] += factors[k] * other[j];
        }
        operations += columns >> 2;
      }
    }
    int variable = columns + slots[rows];
    value[variable] = total;
    lower[variable] = low;
    upper[variable] = high;
    place[variable] = ~rows;
    basis[rows] = variable;
    weights[rows] = 1;
    operations += columns >> 2;
    return slots[rows++];
  }

  Outcome solve(double cutoff, long lastOperation) {
    while (objective <= cutoff) {
      int row = worstRow();
      if (row < 0) {
        return Outcome.OPTIMAL;
      }
      if (operations > lastOperation) {
        return Outcome.UNFINISHED;
      }
      int variable = basis[row];
      boolean rises = value[variable] < lower[variable];
      int column = entering(tableau[row], rises ? 1 : -1);
      if (column < 0) {
        blocked = row;
        return Outcome.INFEASIBLE;
      }
      double target = rises ? lower[variable] : upper[variable];
      move(column, value[outside[column]] + (target - value[variable]) / tableau[row][column]);
      value[variable] = target;
      pivot(row, column);
      pivots++;
    }
    return Outcome.CUT_OFF;
  }

  /**
   * Returns how much of a row's upper bound, or if negative of its lower one, goes into the sum
   * that proves the last outcome. Unless that was infeasibility, the objective goes in once.
   */
  double multiplier(int slot, Outcome outcome) {
    int at = place[columns + slot];
    if (outcome != Outcome.INFEASIBLE) {
      return at < 0 ? 0 : -reducedCosts[at];
    }
    int sign = value[basis[blocked]] < lower[basis[blocked]] ? -1 : 1;
    return at >= 0 ? -sign * tableau[blocked][at] : ~at == blocked ? sign : 0;
  }

  /** Returns whether moving some variable to its other bound would pass the cutoff. */
  boolean canFix(double cutoff) {
    for (int j = 0; j < columns; j++) {
      int variable = outside[j];
      if (variable < columns
          && objective + Math.abs(reducedCosts[j]) * (upper[variable] - lower[variable]) > cutoff) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the least by which the objective rises for each unit that a basic variable is moved up,
   * for a direction of 1, or down, for -1.
   */
  double penalty(int variable, int direction) {
    if (place[variable] >= 0) {
      return 0;
    }
    double[] row = tableau[~place[variable]];
    int column = entering(row, direction);
    return column < 0 ? 1e6 : Math.abs(reducedCosts[column] / row[column]);
  }

  private int worstRow() {
    int worst = -1;
    double worstScore = 0;
    for (int i = 0; i < rows; i++) {
      double miss = miss(basis[i]);
      if (miss > TOLERANCE && miss * miss > worstScore * weights[i]) {
        worst = i;
        worstScore = miss * miss / weights[i];
      }
    }
    operations += rows;
    return worst;
  }

  /** The ratio test; among near ties the largest pivot wins, as it is the most accurate. */
  private int entering(double[] row, int direction) {
    int best = -1;
    double bestRatio = Double.POSITIVE_INFINITY;
    double bestSize = 0;
    for (int j = 0; j < columns; j++) {
      double size = Math.abs(row[j]);
      if (size > SMALLEST_PIVOT) {
        int variable = outside[j];
        boolean free =
            direction * row[j] > 0
                ? value[variable] < upper[variable]
                : value[variable] > lower[variable];
        double ratio = Math.abs(reducedCosts[j]) / size;
        if (free && ratio < bestRatio + (size > bestSize ? NEGLIGIBLE : -NEGLIGIBLE)) {
          best = j;
          bestRatio = ratio;
          bestSize = size;
        }
      }
    }
    operations += columns;
    return best;
  }

  private void move(int column, double target) {
    double step = target - value[outside[column]];
    value[outside[column]] = target;
    objective += step * reducedCosts[column];
    for (int i = 0; i < rows; i++) {
      value[basis[i]] += step * tableau[i][column];
    }
    operations += 2L * rows;
  }

  private void pivot(int row, int column) {
    double[] solved = tableau[row];
    double inverse = 1 / solved[column];
    solved[column] = -1;
    int count = 0;
    for (int j = 0; j < columns; j++) {
      if (Math.abs(solved[j]) > NEGLIGIBLE) {
        solved[j] *= -inverse;
        nonZero[count++] = j;
      } else {
        solved[j] = 0;
      }
    }
    weights[row] = Math.max(1, weights[row] * inverse * inverse);
    for (int i = 0; i < rows; i++) {
      double factor = tableau[i][column];
      if (i != row && factor != 0) {
        substitute(tableau[i], solved, column, count);
        weights[i] = Math.min(1e6, Math.max(weights[i], factor * factor * weights[row]));
      }
    }
    substitute(reducedCosts, solved, column, count);
    int entered = outside[column];
    outside[column] = basis[row];
    place[basis[row]] = column;
    basis[row] = entered;
    place[entered] = ~row;
    operations += columns + rows;
  }

  private void substitute(double[] target, double[] solved, int column, int count) {
    double factor = target[column];
    target[column] = 0;
    if (Math.abs(factor) <= NEGLIGIBLE) {
      return;
    }
    if (4 * count > columns) {
      // The compiler can do this loop several entries at a time.
      for (int j = 0; j < columns; j++) {
        target[j] += factor * solved[j];
      }
      operations += columns >> 2;
    } else {
      for (int k = 0; k < count; k++) {
        target[nonZero[k]] += factor * solved[nonZero[k]];
      }
      operations += count;
    }
  }
}
