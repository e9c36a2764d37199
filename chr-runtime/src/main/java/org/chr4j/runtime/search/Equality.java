package org.chr4j.runtime.search;

import java.util.Objects;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** An equation given from Java. */
final class Equality extends Task {
  private final Term left;
  private final Term right;
  private final boolean checksOccurs;

  Equality(Term left, Term right, boolean checksOccurs) {
    this.checksOccurs = checksOccurs;
    this.left = Objects.requireNonNull(left, "a");
    this.right = Objects.requireNonNull(right, "b");
  }

  @Override
  public boolean run(Engine engine) {
    PlainEngine plain = (PlainEngine) engine;
    Term a = engine.admit(left);
    Term b = engine.admit(right);
    return checksOccurs && !Terms.canUnifyFinitely(a, b)
        ? plain.fail(RuleId.GOAL)
        : plain.unify(a, b, RuleId.GOAL, 0);
  }
}
