package org.chr4j.runtime.search;

import java.util.List;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** The calls of {@code dif/2} that wait, as a store that no rule and no snapshot sees. */
final class Disequations extends CallStore<Disequations.Waiting> {
  private static final RuleId RULE = new RuleId(-1, "dif/2");

  static final class Waiting extends TrackedNode {
    private final Term left;
    private final Term right;

    Waiting(Disequations store, Term left, Term right) {
      super(store);
      this.left = left;
      this.right = right;
    }

    @Override
    public Term toTerm() {
      return Compound.trusted("dif", left, right);
    }
  }

  private final PlainEngine engine;

  Disequations(Program program) {
    super(program, "dif", 2);
    this.engine = (PlainEngine) program.engine();
    trail.add(this);
  }

  /** Tells one; returns false if it fails. */
  boolean tell(Term left, Term right) {
    if (Terms.identical(left, right)) {
      return engine.fail(RULE);
    } else if (Terms.canUnify(left, right)) {
      Waiting node = new Waiting(this, left, right);
      enlist(node);
      trail.watch(node, left);
      trail.watch(node, right);
    }
    return true;
  }

  @Override
  public boolean resume(Waiting node, int occurrence, int depth) {
    if (!Terms.canUnify(node.left, node.right)) {
      evict(node);
      return true;
    }
    return !Terms.identical(node.left, node.right) || engine.fail(RULE);
  }

  @Override
  protected void unlink(Waiting node) {
    delist(node);
  }

  @Override
  protected Call call(List<Term> arguments) {
    throw new IllegalStateException("dif/2 is not among a program's constraints");
  }

  @Override
  public boolean isTyped(int position) {
    return false;
  }
}
