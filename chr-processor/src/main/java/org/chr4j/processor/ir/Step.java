package org.chr4j.processor.ir;

import java.util.List;

/**
 * One instruction of a guard, a body or a plan. Steps run in order until one fails; what failing
 * means is up to whatever holds the list. A construct with {@code outputs} has each of its branches
 * end by setting them.
 */
public interface Step {
  /** Returns the expressions that it evaluates itself. */
  default List<Expr> inputs() {
    return List.of();
  }

  /** Returns the locals that it sets for the steps after it. */
  default List<Local> outputs() {
    return List.of();
  }

  /** Returns the lists of steps within it. */
  default List<List<Step>> blocks() {
    return List.of();
  }

  /** {@code test N > 0}. It is {@code stable} if no later binding can make it false again. */
  record Test(Expr condition, boolean stable) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(condition);
    }
  }

  /** {@code let M = N - 1}. */
  record Let(Local local, Expr value) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(value);
    }

    @Override
    public List<Local> outputs() {
      return List.of(local);
    }
  }

  /** Commits to the first branch of tests that succeeds. */
  record Any(List<List<Step>> blocks, List<Local> outputs) implements Step {}

  /** Succeeds if the tests fail. */
  record None(List<Step> steps) implements Step {
    @Override
    public List<List<Step>> blocks() {
      return List.of(steps);
    }
  }

  /** {@code ( C -> T ; E )} where the condition only tests. */
  record If(List<Step> condition, List<Step> then, List<Step> otherwise, List<Local> outputs)
      implements Step {
    @Override
    public List<List<Step>> blocks() {
      return List.of(condition, then, otherwise);
    }
  }

  /**
   * {@code ( A ; B )}, or if {@code conditional}, a first branch with a {@link Cut} and an else.
   */
  record Choice(List<List<Step>> blocks, List<Local> outputs, boolean conditional)
      implements Step {}

  /** Ends a condition that may bind. */
  record Cut() implements Step {}

  /** {@code tell gcd(M)}. */
  record Tell(Symbol symbol, List<Expr> inputs) implements Step {}

  /** Tells a goal of a used handler. */
  record TellUsed(Expr goal) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(goal);
    }
  }

  /** {@code unify X = Y}; only SAT mode can tell the negation. */
  record Unify(Expr left, Expr right, boolean positive) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(left, right);
    }
  }

  /** Calls a {@code void} method. */
  record Effect(Expr call) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(call);
    }
  }

  /** Leaves a value for the step that follows the call. */
  record Return(Expr value) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(value);
    }
  }
}
