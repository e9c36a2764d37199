package org.chr4j.runtime.search;

import java.util.Objects;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.term.Term;

/** An equation given from Java. */
final class Equality extends Task {
  private final Term left;
  private final Term right;

  Equality(Term left, Term right) {
    this.left = Objects.requireNonNull(left, "a");
    this.right = Objects.requireNonNull(right, "b");
  }

  @Override
  public boolean run(Engine engine) {
    return ((PlainEngine) engine).unify(engine.admit(left), engine.admit(right), RuleId.GOAL, 0);
  }
}
