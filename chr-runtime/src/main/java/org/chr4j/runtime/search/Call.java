package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.term.Term;

/** For generated code: a constraint with its arguments, ready to be told. */
public abstract class Call extends Task {
  protected Call() {}

  /** Returns the store that it is meant for. */
  protected abstract ConstraintStore<?> store();

  /** Returns the constraint as a term. */
  public abstract Term toTerm();
}
