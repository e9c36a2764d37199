package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.jspecify.annotations.Nullable;

/**
 * The linear constraints over real numbers. One at a time they cannot see what a knapsack or a
 * roster must cost; together they bound it, and their optimum suggests decisions. The {@link
 * Simplex} only proposes multipliers: what is concluded comes from an exact {@link Combination}.
 */
final class Relaxation {
  /** Floating point is of no use for rows whose terms can add up to more. */
  static final double LARGEST = 1e13;

  /** Bounds the tableau to 48 MB. Rows enter it only when they are violated, and if they fit. */
  private static final int MAX_CELLS = 6_000_000;

  private static final int OPERATIONS_PER_WORK = 60;
  private static final int OPERATIONS_PER_TURN = 5_000_000;
  private static final int PIVOTS_BEFORE_RETURN = 8;
  private static final int ERRORS_BEFORE_RESET = 8;

  /** A row over columns, divided by its largest factor. */
  private static final class Scaled {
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

  private final Inferences inferences;
  private final Domains domains;
  private final Combination.Builder sum;
  private final IntList variables = new IntList();
  private final int[] columnOf;
  private final IntList conditions = new IntList();
  private final List<Scaled> candidates = new ArrayList<>();

  /** The rows in the simplex, by slot. */
  private Scaled[] entered = {};

  /** The objective, less its limit, as a row. */
  private final @Nullable Scaled objective;

  private final double[] costs;
  private Simplex simplex;

  /** The optimum before any decision. After a restart, it is nearer than where the search was. */
  private @Nullable Simplex atTop;

  private Scaled[] enteredAtTop = {};
  private long pivotsAtTop;
  private boolean wasTop;
  private long pass;
  private Simplex.Outcome outcome = Simplex.Outcome.UNFINISHED;
  private double lastCutoff;
  private long seen = -1;
  private int errors;

  Relaxation(Inferences inferences, List<Linears.Row> rows, @Nullable Inequality goal) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.sum = new Combination.Builder(inferences);
    columnOf = new int[domains.end >> 1];
    Arrays.fill(columnOf, -1);
    int[] uses = new int[columnOf.length];
    Stream.concat(rows.stream().map(Linears.Row::inequality), Stream.ofNullable(goal))
        .forEach(row -> Arrays.stream(row.terms).forEach(term -> uses[term >> 1]++));
    for (Linears.Row row : rows) {
      if (magnitude(row.inequality()) < LARGEST && !onlyDefines(row, uses)) {
        candidates.add(scale(row));
        if (!row.inequality().isEnforced()) {
          conditions.add(row.inequality().condition);
        }
      }
    }
    objective =
        goal == null || magnitude(goal) >= LARGEST ? null : scale(new Linears.Row(goal, null));
    costs = costs();
    simplex = newSimplex();
  }

  /**
   * An implied equation is of little use if it has a wide variable to itself, which takes up any
   * slack.
   */
  private boolean onlyDefines(Linears.Row row, int[] uses) {
    Inequality equation = row.inequality();
    for (int i = 0; row.mirror() != null && i < equation.terms.length; i++) {
      int term = equation.terms[i];
      if (uses[term >> 1] == 1
          && !(equation instanceof Counter || equation instanceof Difference)
          && domains.of(term).size() > 2) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some row has more than two terms; bounds alone do as well on the others. */
  boolean isPromising() {
    return (objective != null && objective.columns.length > 1 && !candidates.isEmpty())
        || candidates.stream().anyMatch(row -> row.columns.length > 2);
  }

  boolean isUnfinished() {
    return outcome == Simplex.Outcome.UNFINISHED;
  }

  private double magnitude(Inequality row) {
    double magnitude = Math.abs((double) row.limit);
    for (int i = 0; i < row.terms.length; i++) {
      magnitude += (double) row.factors[i] * domains.of(row.terms[i]).magnitude();
    }
    return magnitude;
  }

  private Scaled scale(Linears.Row row) {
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
    return new Scaled(row, columns, factors, scale, magnitude(inequality));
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

  private Simplex newSimplex() {
    int maxRows = Math.min(candidates.size(), MAX_CELLS / Math.max(1, costs.length));
    entered = Arrays.copyOf(entered, maxRows);
    return new Simplex(costs, maxRows);
  }

  /**
   * Takes a turn, at a fixed point of the propagators; returns whether it has concluded anything or
   * wants another turn.
   *
   * @param top whether nothing has been decided beyond the assumptions
   */
  boolean propagate(boolean top) {
    if ((seen == inferences.channel.work && !isUnfinished()) || !rowsHold()) {
      return false;
    }
    seen = inferences.channel.work;
    Simplex used = simplex;
    long before = used.operations;
    double cutoff = cutoff();
    boolean moved = outcome != Simplex.Outcome.OPTIMAL || cutoff != lastCutoff;
    lastCutoff = cutoff;
    if (top && !wasTop && atTop != null && used.pivots - pivotsAtTop > PIVOTS_BEFORE_RETURN) {
      used.copy(atTop);
      entered = enteredAtTop.clone();
      pivotsAtTop = used.pivots;
      moved = true;
    }
    wasTop = top;
    for (int j = 0; j < variables.size(); j++) {
      int x = variables.get(j);
      moved |= used.bound(j, (double) domains.low[x], (double) domains.high(x));
    }
    if (moved) {
      do {
        outcome = used.solve(cutoff, before + OPERATIONS_PER_TURN);
      } while (outcome == Simplex.Outcome.OPTIMAL && enterViolatedRows());
      if (top && outcome == Simplex.Outcome.OPTIMAL) {
        keepTop();
      }
    }
    inferences.work += (used.operations - before + 6L * variables.size()) / OPERATIONS_PER_WORK;
    return (moved && !conclude(cutoff)) || seen != inferences.channel.work || isUnfinished();
  }

  private void keepTop() {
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

  private boolean rowsHold() {
    for (int i = 0; i < conditions.size(); i++) {
      if (domains.core.value(conditions.get(i)) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** The margin covers the disturbance of the costs. */
  private double cutoff() {
    if (objective == null) {
      return Double.POSITIVE_INFINITY;
    }
    Inequality goal = objective.row.inequality();
    return (goal.limit - domains.low[goal.terms[goal.bounded]] + 0.11) / objective.scale;
  }

  private boolean enterViolatedRows() {
    if (simplex.isFull() && simplex.rows < candidates.size()) {
      simplex.dropLooseRows();
    }
    int before = simplex.rows;
    pass++;
    for (int i = 0; i < before; i++) {
      entered[simplex.slot(i)].pass = pass;
    }
    for (Scaled row : candidates) {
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
    if (!hopeless && (objective == null || !simplex.canFix(cutoff))) {
      return true;
    }
    Combination proof = combine(outcome == Simplex.Outcome.INFEASIBLE ? null : objective);
    if (proof != null && !proof.propagate()) {
      return false;
    }
    if (hopeless && ++errors == ERRORS_BEFORE_RESET) {
      // Rounding errors have piled up in the tableau.
      simplex = newSimplex();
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
      sum.add(goal.row.inequality(), multiplier);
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

  /**
   * Returns a decision that rounds a fractional variable or, if there is none, one that follows the
   * optimum; or {@link Literals#NONE} if it has nothing to say.
   */
  int decide() {
    if (outcome != Simplex.Outcome.OPTIMAL) {
      return Literals.NONE;
    }
    int best = -1;
    double bestScore = -1;
    for (int j = 0; j < variables.size(); j++) {
      int x = variables.get(j);
      if (!domains.isFixed(x)) {
        double fraction = simplex.value[j] - Math.floor(simplex.value[j] + Simplex.TOLERANCE);
        boolean binary = domains.of(x).isBinary();
        double score =
            fraction > Simplex.TOLERANCE
                ? (binary ? 2 : 1) + fraction
                : binary && simplex.value[j] > domains.low[x] + 0.5 ? 0.5 : 0;
        if (score > bestScore) {
          best = j;
          bestScore = score;
        }
      }
    }
    inferences.work += variables.size() >> 3;
    if (best < 0) {
      return Literals.NONE;
    }
    int x = variables.get(best);
    long target = (long) Math.ceil(simplex.value[best] - Simplex.TOLERANCE);
    return target > domains.low[x]
        ? domains.atLeast(x, Math.min(target, domains.high(x)))
        : domains.atLeast(x ^ 1, -domains.low[x]);
  }
}
