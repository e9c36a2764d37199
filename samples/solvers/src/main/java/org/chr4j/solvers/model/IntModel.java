package org.chr4j.solvers.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.integer.Relation;
import org.chr4j.runtime.integer.Sum;
import org.chr4j.runtime.sat.Statistics;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.IntegerSolver;
import org.chr4j.runtime.smchr.ProofLog;
import org.chr4j.runtime.smchr.SatHandler;

/**
 * A problem over integer variables. Variables and formulas may be added between searches, and each
 * search builds on what earlier ones learned. A model serves one thread at a time.
 *
 * <pre>{@code
 * IntModel model = new IntModel();
 * IntVar x = model.intVar("x", 0, 10);
 * IntVar y = model.intVar("y", 0, 10);
 * model.add(x.times(2).plus(y.times(3)).le(17));
 * model.add(x.eq(y).or(x.lt(2)));
 * model.maximize(x.plus(y)).orElseThrow().get(x.plus(y));   // 6
 * }</pre>
 *
 * <p>A search that passes a limit or is interrupted throws {@link SearchStoppedException}.
 */
public final class IntModel {
  /** The greatest size of a value, of either sign: 10<sup>18</sup>. */
  public static final long LIMIT = 1_000_000_000_000_000_000L;

  private final IntegerSolver solver;
  private final Propagation propagation;
  private final List<IntVar> variables = new ArrayList<>();
  private final Searcher searcher;

  /** Makes an empty model with {@link Propagation#BOUNDS}. */
  public IntModel() {
    this(Propagation.BOUNDS);
  }

  /** Makes an empty model. */
  public IntModel(Propagation propagation) {
    this(new IntegerSolver(), Objects.requireNonNull(propagation, "propagation"));
  }

  /**
   * Makes a model that shares one search with a handler. Formulas may mix the atoms of both, and
   * what is added to either binds both. After a search of the model, the handler is at its
   * solution.
   */
  public IntModel(SatHandler handler) {
    this(new IntegerSolver(Objects.requireNonNull(handler, "handler")), Propagation.BOUNDS);
  }

  private IntModel(IntegerSolver solver, Propagation propagation) {
    this.solver = solver;
    this.propagation = propagation;
    this.searcher = new Searcher(this, solver, variables);
  }

  /**
   * Makes a variable with the values from min to max, both included.
   *
   * @throws IllegalArgumentException if there are none, or they pass {@link #LIMIT}
   */
  public IntVar intVar(String name, long min, long max) {
    if (min > max || min < -LIMIT || max > LIMIT) {
      throw new IllegalArgumentException(
          "the range %s..%s of %s %s"
              .formatted(min, max, name, min > max ? "is empty" : "is not within -10^18..10^18"));
    }
    Objects.requireNonNull(name, "name");
    IntVar variable = new IntVar(this, name, solver.newVariable(name, min, max));
    variables.add(variable);
    return variable;
  }

  /** Makes variables with one range, named {@code name0}, {@code name1} and so on. */
  public List<IntVar> intVars(String name, int count, long min, long max) {
    Objects.requireNonNull(name, "name");
    if (count < 0) {
      throw new IllegalArgumentException("the number of variables " + name + " is " + count);
    }
    return IntStream.range(0, count).mapToObj(i -> intVar(name + i, min, max)).toList();
  }

  /** Makes a Boolean variable: a formula that solutions give a truth value, shown as 0 or 1. */
  public Formula boolVar(String name) {
    return intVar(name, 0, 1).eq(1);
  }

  /** Returns a constant as an expression. */
  public IntExpr constant(long value) {
    return checked(() -> Sum.of(value), () -> "the constant " + value);
  }

  /** Returns the sum of the expressions, or 0 if there are none. */
  public IntExpr sum(Collection<? extends IntExpr> summands) {
    List<Sum> parts = own(summands);
    return checked(() -> Sum.total(parts), () -> "the sum of " + summands);
  }

  /** Returns the number of the formulas that hold. */
  public IntExpr count(Collection<Formula> formulas) {
    return new IntExpr(this, Sum.total(formulas.stream().map(solver::truth).toList()));
  }

  /** Returns the number of the formulas that hold; for one formula, 1 or 0. */
  public IntExpr count(Formula... formulas) {
    return count(List.of(formulas));
  }

  /**
   * Returns the item at an index, counted from 0, and requires from now on that there is one.
   *
   * @throws IllegalArgumentException if there are no items
   */
  public IntExpr element(IntExpr index, List<? extends IntExpr> items) {
    if (items.isEmpty()) {
      throw new IllegalArgumentException("there are no items for the index " + index);
    }
    return new IntExpr(this, solver.element(own(index), own(items)));
  }

  /** Returns the number at an index, as {@link #element(IntExpr, List)} does. */
  public IntExpr element(IntExpr index, long... items) {
    return element(index, Arrays.stream(items).mapToObj(this::constant).toList());
  }

  /**
   * Returns the formula that the expressions have the values of one of the rows.
   *
   * @throws IllegalArgumentException if a row has not one value for each expression
   */
  public Formula table(List<? extends IntExpr> expressions, long[]... rows) {
    List<List<Long>> copies = new ArrayList<>();
    for (long[] row : rows) {
      if (row.length != expressions.size()) {
        throw new IllegalArgumentException(
            "the row %s does not have %d values"
                .formatted(Arrays.toString(row), expressions.size()));
      }
      copies.add(Arrays.stream(row).boxed().toList());
    }
    return solver.formula(new Relation.Listed(own(expressions), copies));
  }

  /**
   * Returns the formula that no two tasks run at the same time. A task runs from its start until
   * just before its start plus its duration, so one of no duration is never in the way.
   *
   * @throws IllegalArgumentException if there is not one duration for each start, one is negative,
   *     or they add up to more than {@link #LIMIT}
   */
  public Formula noOverlap(List<? extends IntExpr> starts, long... durations) {
    if (durations.length != starts.size()) {
      throw new IllegalArgumentException(
          "there are %d starts but %d durations".formatted(starts.size(), durations.length));
    }
    List<Sum> times = new ArrayList<>();
    List<Long> lengths = new ArrayList<>();
    long total = 0;
    for (int i = 0; i < durations.length; i++) {
      Sum start = own(starts.get(i));
      if (durations[i] < 0 || durations[i] > LIMIT - total) {
        throw new IllegalArgumentException(
            "the duration %d of the task at %s %s"
                .formatted(
                    durations[i],
                    start,
                    durations[i] < 0 ? "is negative" : "takes the total past 10^18"));
      }
      total += durations[i];
      if (durations[i] > 0) {
        times.add(start);
        lengths.add(durations[i]);
      }
    }
    return solver.formula(new Relation.Disjoint(times, lengths));
  }

  /** Returns the formula that no two of the expressions are equal. */
  public Formula allDifferent(Collection<? extends IntExpr> expressions) {
    return solver.formula(new Relation.Distinct(own(expressions)));
  }

  /** Returns the formula that no two of the expressions are equal. */
  public Formula allDifferent(IntExpr... expressions) {
    return allDifferent(List.of(expressions));
  }

  /** Requires the formula of every solution from now on. */
  public void add(Formula formula) {
    solver.handler().add(formula);
  }

  /**
   * Requires the formula in the model's searches from now on, under a name by which {@link
   * #conflict} can blame it. Several formulas may share a name.
   */
  public void add(String name, Formula formula) {
    Objects.requireNonNull(formula, "formula");
    add(searcher.selector(Objects.requireNonNull(name, "name")).implies(formula));
  }

  /**
   * Returns, if there is no solution in which the assumptions hold, names whose constraints cannot
   * hold together though without any one of them they can. Unnamed constraints are never left out,
   * so the list is empty if they are to blame alone.
   */
  public Optional<List<String>> conflict(Formula... assumptions) {
    return searcher.conflict(assumptions);
  }

  /** Returns a solution in which the assumptions hold too, if there is one. */
  public Optional<IntSolution> solve(Formula... assumptions) {
    return searcher.first(assumptions);
  }

  /** Returns all solutions, each once, searching for the next only when it is asked for. */
  public Stream<IntSolution> solutions() {
    return searcher.all();
  }

  /** Returns a solution with the least value of the objective, if there is any solution. */
  public Optional<IntSolution> minimize(IntExpr objective) {
    return searcher.least(own(objective));
  }

  /** Returns a solution with the least value of the objective in which the assumptions hold. */
  public Optional<IntSolution> minimize(IntExpr objective, Formula... assumptions) {
    return searcher.least(own(objective), assumptions);
  }

  /** Returns a solution with the greatest value of the objective, if there is any solution. */
  public Optional<IntSolution> maximize(IntExpr objective) {
    return minimize(objective.times(-1));
  }

  /** Returns a solution with the greatest value of the objective in which the assumptions hold. */
  public Optional<IntSolution> maximize(IntExpr objective, Formula... assumptions) {
    return minimize(objective.times(-1), assumptions);
  }

  /**
   * Sets a callback for each solution of an optimisation that is better than those before it. It
   * may read the solution and the statistics, but not change the model.
   */
  public void onImprovement(Consumer<IntSolution> callback) {
    searcher.onImprovement = Objects.requireNonNull(callback, "callback");
  }

  /**
   * Bounds each later search. The limits are for a whole optimisation, for one solution of a
   * stream, or for one of the searches of {@link #conflict}. A step is a conflict or a batch of
   * propagation.
   */
  public void setLimits(Limits limits) {
    solver.handler().setLimits(limits);
  }

  /** Varies the order of decisions. The same seed gives the same search. */
  public void setSeed(long seed) {
    solver.handler().setSeed(seed);
  }

  /** Sets who hears the proof. That must come before the first variable is made. */
  public void setProofLog(ProofLog log) {
    solver.handler().setProofLog(log);
  }

  /** Sets a callback for every thousand conflicts, or as much propagation. */
  public void onProgress(Consumer<Statistics> callback) {
    solver.handler().onProgress(callback);
  }

  /** Returns the work done so far. */
  public Statistics statistics() {
    return solver.handler().solverStatistics();
  }

  Formula notPositive(Sum sum) {
    return solver.formula(new Relation.NotPositive(sum));
  }

  Formula zero(Sum sum) {
    return solver.formula(new Relation.Zero(sum, propagation == Propagation.DOMAIN));
  }

  IntExpr product(IntExpr left, IntExpr right) {
    Sum a = own(left);
    Sum b = own(right);
    if (a.min() == a.max() || b.min() == b.max()) {
      return a.min() == a.max() ? right.times(a.min()) : left.times(b.min());
    }
    if (Math.max(-a.min(), a.max()) > LIMIT / Math.max(-b.min(), b.max())) {
      throw tooLarge(() -> "the product of " + left + " and " + right);
    }
    return new IntExpr(this, solver.product(a, b));
  }

  private List<Sum> own(Collection<? extends IntExpr> expressions) {
    List<Sum> sums = new ArrayList<>(expressions.size());
    for (IntExpr expression : expressions) {
      sums.add(own(expression));
    }
    return sums;
  }

  Sum own(IntExpr expression) {
    if (expression.model != this) {
      throw new IllegalArgumentException(expression + " belongs to another model");
    }
    return expression.sum;
  }

  IntExpr checked(Supplier<Sum> result, Supplier<String> description) {
    try {
      Sum sum = result.get();
      if (sum.magnitude() <= LIMIT) {
        return new IntExpr(this, sum);
      }
    } catch (ArithmeticException overflow) {
      throw tooLarge(description);
    }
    throw tooLarge(description);
  }

  private static ArithmeticException tooLarge(Supplier<String> description) {
    return new ArithmeticException(description.get() + " could pass 10^18 in size");
  }
}
