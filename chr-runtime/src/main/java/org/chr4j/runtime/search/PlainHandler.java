package org.chr4j.runtime.search;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * A handler that runs its rules under the refined operational semantics.
 *
 * <p>Every call commits to its first solution and is atomic: if it throws, a {@link
 * org.chr4j.runtime.FailureException} or anything else, the store and the bindings are as they were
 * before.
 */
public abstract class PlainHandler extends ChrHandler {
  final PlainEngine context;
  final Program rules;

  protected PlainHandler(PlainEngine engine, Program program) {
    super(program);
    this.context = engine;
    this.rules = program;
    engine.register(this);
  }

  /** Unifies two terms and wakes the constraints on their variables. */
  public final void equal(Term a, Term b) {
    context.call(new Equality(a, b, false));
  }

  /** Runs a goal to its first solution. */
  public final void tellGoal(Goal goal) {
    context.call(goal.task());
  }

  /** Runs a goal given as a term to its first solution. See {@link #termGoal}. */
  public final void tellTerm(Term goal) {
    tellGoal(termGoal(goal));
  }

  /** Reads a goal such as {@code leq(A, B), (A = 1 ; A = 2)}, as {@link #parseTerm} would. */
  public final Goal parseGoal(String text, Var... variables) {
    return termGoal(parseTerm(text, variables));
  }

  /**
   * Makes a goal of a term: constraints, the program's predicates, built-ins and the library,
   * joined by Prolog's control constructs, and {@code entails(Goal)}.
   */
  public final Goal termGoal(Term goal) {
    return new Goal(
        context.interpreter(rules, null).task(context.admit(goal)), List.of(goal), List.of());
  }

  /** Returns the solutions of a goal, depth first. See {@link #solutions(Goal, Strategy)}. */
  public final Stream<Solution> solutions(Goal goal) {
    return solutions(goal, Strategy.depthFirst());
  }

  /**
   * Returns the solutions of a goal, each computed when it is asked for.
   *
   * <p>While a solution is the latest, the handler is in that solution's state, and whatever else
   * is told then goes with it. The state from before returns when the stream is exhausted, closed
   * or throws, unless a solution was {@linkplain Solution#commit committed}. Limits apply to each
   * step to a next solution.
   */
  public final Stream<Solution> solutions(Goal goal, Strategy strategy) {
    Search search = new Search(context, goal, Objects.requireNonNull(strategy, "strategy"));
    return StreamSupport.stream(search, false).onClose(search::close);
  }

  /**
   * Returns whether the store implies the goal: whether telling it can leave the store and the
   * bindings as they are. A yes is always right; a no can be the rules' incompleteness.
   */
  public final boolean entails(Goal goal) {
    return context.askFromOutside(rules, goal.task());
  }

  /** Remembers the present state, so that later calls can be undone together. */
  public final Checkpoint newCheckpoint() {
    return new Checkpoint(context, context::openScope);
  }

  /** Calls the listener with the variable's value after each committed call that changed it. */
  public final Subscription onBound(Var variable, Consumer<? super Term> listener) {
    context.admit(variable);
    return context.listeners().onBound(variable, listener);
  }

  /** Returns this context's one instance of a handler that this one uses, directly or not. */
  public final <H extends PlainHandler> H usedHandler(Class<H> type) {
    H handler = context.find(type);
    if (handler == null || !rules.used().contains(handler.rules)) {
      throw new IllegalArgumentException(getClass().getName() + " does not use " + type.getName());
    }
    return handler;
  }
}
