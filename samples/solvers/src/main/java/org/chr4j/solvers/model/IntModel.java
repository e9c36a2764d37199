package org.chr4j.solvers.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Statistics;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.ProofLog;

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

  /** Up to this many values, the search does best to choose among them one by one. */
  private static final int NARROW = 16;

  final Translator translator;

  private final Vocabulary solver;
  private final List<IntVar> variables = new ArrayList<>();
  private final Searcher searcher;

  /** Makes an empty model over the bounds solver. */
  public IntModel() {
    this(Propagation.BOUNDS);
  }

  /** Makes an empty model over the given solver. */
  public IntModel(Propagation propagation) {
    solver = Vocabulary.of(Objects.requireNonNull(propagation, "propagation"));
    translator = new Translator(solver);
    searcher = new Searcher(this, solver, variables);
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
    Unknown unknown = translator.declare(solver.handler().newVar(name), min, max);
    if (unknown.size() <= NARROW) {
      translator.listValues(unknown);
    }
    IntVar variable = new IntVar(this, unknown);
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

  /** Returns a constant as an expression. */
  public IntExpr constant(long value) {
    return checked(() -> Linear.of(value), () -> "the constant " + value);
  }

  /** Returns the sum of the expressions, or 0 if there are none. */
  public IntExpr sum(Collection<? extends IntExpr> summands) {
    List<Linear> parts = summands.stream().map(this::own).toList();
    return checked(() -> Linear.sum(parts), () -> "the sum of " + summands);
  }

  /** Returns the formula that no two of the expressions are equal. */
  public Formula allDifferent(Collection<? extends IntExpr> expressions) {
    return AllDifferent.of(expressions.stream().map(this::own).toList(), translator);
  }

  /** Returns the formula that no two of the expressions are equal. */
  public Formula allDifferent(IntExpr... expressions) {
    return allDifferent(List.of(expressions));
  }

  /** Requires the formula of every solution from now on. */
  public void add(Formula formula) {
    solver.handler().add(formula);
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
    return searcher.least(new IntExpr(this, own(objective)));
  }

  /** Returns a solution with the greatest value of the objective, if there is any solution. */
  public Optional<IntSolution> maximize(IntExpr objective) {
    return minimize(objective.times(-1));
  }

  /**
   * Bounds each later search. A timeout is for a whole call, or for one solution of a stream. Steps
   * are counted afresh in each round of the solver, of which an optimisation has many.
   */
  public void setLimits(Limits limits) {
    searcher.limits = Objects.requireNonNull(limits, "limits");
  }

  /** Varies the order of decisions. The same seed gives the same search. */
  public void setSeed(long seed) {
    solver.handler().setSeed(seed);
  }

  /** Sets who hears the proof. That must come before the first variable is made. */
  public void setProofLog(ProofLog log) {
    solver.handler().setProofLog(log);
  }

  /** Sets a callback for every thousand conflicts, or as much work by the rules. */
  public void onProgress(Consumer<Statistics> callback) {
    solver.handler().onProgress(callback);
  }

  /** Returns the work done so far. */
  public Statistics statistics() {
    return solver.handler().solverStatistics();
  }

  Linear own(IntExpr expression) {
    if (expression.model != this) {
      throw new IllegalArgumentException(expression + " belongs to another model");
    }
    return expression.linear;
  }

  IntExpr checked(Supplier<Linear> result, Supplier<String> description) {
    try {
      Linear linear = result.get();
      if (linear.magnitude() <= LIMIT) {
        return new IntExpr(this, linear);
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
