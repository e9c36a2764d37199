package org.chr4j.runtime.smchr;

import org.chr4j.runtime.term.Term;

/** For generated code: what a propositional variable stands for. */
public abstract class Proposition {
  /** The literal that says it holds. */
  public int literal;

  /** Whether a formula mentions it, so that every solution must decide it. */
  boolean inGoal;

  Proposition() {}

  /** Returns it as a term, as it was written. */
  public abstract Term toTerm();
}
