package org.chr4j.runtime.search;

import java.util.List;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;

/** For generated code: a store of a plain handler. */
public abstract class CallStore<N extends Node> extends ConstraintStore<N> {
  protected CallStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  /** Converts the arguments of a goal to the declared types. */
  protected abstract Call call(List<Term> arguments);

  /** Returns whether a rule on this constraint asks another handler in its guard. */
  protected boolean asks() {
    return false;
  }

  /** Returns whether a change to this store means that a goal was not entailed. */
  protected boolean countsForEntailment() {
    return true;
  }
}
