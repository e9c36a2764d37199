package org.chr4j.runtime.smchr;

import java.util.List;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.integer.IntegerTheory;
import org.chr4j.runtime.integer.Optimiser;
import org.chr4j.runtime.integer.Relation;
import org.chr4j.runtime.integer.Search;
import org.chr4j.runtime.integer.Sum;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.sat.Status;

/** Not for users: the integer variables of a handler, as the solver library's models need them. */
public final class IntegerSolver {
  private final SatHandler handler;
  private final SatEngine engine;
  private final IntegerTheory theory;

  /** Whether anybody else can look at the handler. */
  private final boolean shared;

  /** Makes a solver with a handler of its own, which has no rules. */
  public IntegerSolver() {
    this(withoutRules(new SatEngine(false)), false);
  }

  /** Makes a solver that shares the search of a handler. */
  public IntegerSolver(SatHandler handler) {
    this(handler, true);
  }

  private IntegerSolver(SatHandler handler, boolean shared) {
    this.handler = handler;
    this.engine = handler.context;
    this.shared = shared;
    this.theory = handler.exclusively(engine::integers);
  }

  private static SatHandler withoutRules(SatEngine engine) {
    return new SatHandler(engine, new Program(engine) {}, true) {};
  }

  /** Returns the handler. */
  public SatHandler handler() {
    return handler;
  }

  /** Returns a new variable. */
  public Sum newVariable(String name, long min, long max) {
    return handler.change(() -> theory.newVariable(name, min, max));
  }

  /** Returns what is 1 if the formula holds and 0 if not. */
  public Sum truth(Formula formula) {
    return handler.change(() -> theory.truth(handler.encoder.equivalent(formula)));
  }

  /** Returns the item at an index, which from now on must be within the items. */
  public Sum element(Sum index, List<Sum> items) {
    return handler.change(() -> theory.element(index, items));
  }

  /** Returns a product. */
  public Sum product(Sum left, Sum right) {
    return handler.change(() -> theory.product(left, right));
  }

  /** Returns a new literal that only assumptions will make true. */
  public Formula newSelector(String name) {
    return handler.change(() -> Formula.selector(engine, name));
  }

  /** Returns the formula of a relation. */
  public Formula formula(Relation relation) {
    return Formula.of(engine, relation);
  }

  /** Searches as the handler does, with the strategies that suit integers. */
  public Status solve(Formula... assumptions) {
    return handler.solve(assumptions, literals -> Search.solve(theory, literals));
  }

  /** Returns SAT once the last solution that the callback was given is known to be optimal. */
  public Status minimise(Sum objective, Consumer<Model> onImprovement, Formula... assumptions) {
    Runnable report =
        () ->
            engine.access.lend(
                () -> {
                  onImprovement.accept(new Model(engine));
                  return objective;
                });
    return handler.solve(
        assumptions, literals -> Optimiser.minimise(theory, objective, literals, report, shared));
  }

  /** Has the selector rule out the values that the variables have in the solution just found. */
  public void exclude(Formula selector, List<Sum> variables) {
    handler.exclusively(
        () -> {
          IntList clause = IntList.of(Literals.not(selector.literal));
          theory.addChanges(variables, clause);
          engine.atoms.addClause(clause);
          return clause;
        });
  }

  /** Returns the value of a sum in a solution. */
  public static long valueIn(Model model, Sum sum) {
    return sum.valueIn(model.integers);
  }
}
