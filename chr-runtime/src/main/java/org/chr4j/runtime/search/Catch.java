package org.chr4j.runtime.search;

import java.util.Objects;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code catch/3}: a choice between its goal and its recovery. The second alternative
 * fails unless an error has come back to it. It is active while its exit is still to come.
 */
final class Catch extends Task {
  /** Follows the goal. */
  static final class Exit extends Continuation {
    final Catch owner;
    final long began;

    Exit(Catch owner, long began) {
      this.owner = owner;
      this.began = began;
    }

    @Override
    public boolean run(Engine engine) {
      Objects.requireNonNull(((PlainEngine) engine).running).leave(owner);
      return true;
    }
  }

  private final Task goal;
  private final Term catcher;
  private final Task recovery;
  private @Nullable EvaluationException error;

  Catch(Task goal, Term catcher, Task recovery) {
    this.goal = goal;
    this.catcher = catcher;
    this.recovery = recovery;
  }

  void take(EvaluationException thrown) {
    error = thrown;
  }

  @Override
  public boolean run(Engine engine) {
    return ((PlainEngine) engine).choose(this, 2);
  }

  @Override
  public boolean run(Engine engine, int alternative) {
    PlainEngine plain = (PlainEngine) engine;
    EvaluationException thrown = error;
    error = null;
    if (alternative == 0) {
      engine.suspend(goal);
      return engine.suspend(new Exit(this, engine.trail.now()));
    } else if (thrown == null) {
      return plain.failAgain();
    }
    Term ball = Terms.copy(ballOf(thrown), engine::fresh);
    if (!Terms.canUnify(catcher, ball)) {
      throw thrown;
    }
    engine.suspend(new Equality(catcher, ball, false));
    return engine.suspend(recovery);
  }

  private static Term ballOf(EvaluationException error) {
    return error instanceof PrologException thrown
        ? thrown.ball()
        : Compound.of(
            "error",
            Compound.of("system_error", Terms.of(String.valueOf(error.getMessage()))),
            new Placeholder(null));
  }
}
