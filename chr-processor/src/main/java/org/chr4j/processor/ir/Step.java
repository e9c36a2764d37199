package org.chr4j.processor.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a guard, a body or a plan. Steps run in order until one fails; what failing
 * means is up to whatever holds the list. A construct with {@code outputs} has each of its branches
 * end by setting them.
 *
 * <p>Checked rules have the steps that are nested here, and plans add {@link MatchStep}s and {@link
 * BodyStep}s. A stage that must handle them all switches on {@link #kind}, so that javac points to
 * it when there is a new one. {@link Steps} walks them, and {@link Rewriting} copies them.
 */
public sealed interface Step
    permits Step.Test,
        Step.Let,
        Step.Each,
        Step.Any,
        Step.None,
        Step.If,
        Step.Choice,
        Step.Cut,
        Step.Tell,
        Step.Run,
        Step.Unify,
        Step.Effect,
        Step.Return,
        MatchStep,
        BodyStep {
  default StepKind kind() {
    return StepKind.of(this);
  }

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

  /**
   * {@code for position below 3}: runs the steps after it for each position of a list. It stands
   * only at the top of a guard.
   */
  record Each(Local position, Expr count) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(count);
    }

    @Override
    public List<Local> outputs() {
      return List.of(position);
    }
  }

  /** {@code any X < 0 or X > 9}: commits to the first branch of tests that succeeds. */
  record Any(List<List<Step>> blocks, List<Local> outputs) implements Step {}

  /** {@code none for p in lock/1}: succeeds if the steps fail. */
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
   *
   * @param viable among the clauses of a predicate, a bit for each that is worth trying
   */
  record Choice(
      List<List<Step>> blocks, List<Local> outputs, boolean conditional, @Nullable Expr viable)
      implements Step {
    /** For a choice that tries all its branches. */
    public Choice(List<List<Step>> blocks, List<Local> outputs, boolean conditional) {
      this(blocks, outputs, conditional, null);
    }

    @Override
    public List<Expr> inputs() {
      return viable == null ? List.of() : List.of(viable);
    }
  }

  /** {@code cut}: ends a condition that may bind. */
  record Cut() implements Step {}

  /** {@code tell gcd(M)}. */
  record Tell(Symbol symbol, List<Expr> inputs) implements Step {}

  /**
   * {@code run eq(X, Y)}: has the runtime do work that may reach any rule: a goal of a used
   * handler, or a call that is false if the stack is unwinding, and is given the depth as its last
   * argument.
   */
  record Run(Expr goal) implements Step {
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

  /** {@code effect log(X)}: calls a {@code void} method. */
  record Effect(Expr call) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(call);
    }
  }

  /** {@code return F}: leaves a value for the step that follows the call. */
  record Return(Expr value) implements Step {
    @Override
    public List<Expr> inputs() {
      return List.of(value);
    }
  }
}
