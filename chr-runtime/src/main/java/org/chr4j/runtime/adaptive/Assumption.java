package org.chr4j.runtime.adaptive;

import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.term.Term;

/**
 * Tells constraints and equations under a label. The generated subclass has a method for each
 * constraint. It holds no state but the label, so it can be kept and used again after a deletion.
 */
public abstract class Assumption {
  private final AdaptiveEngine context;
  private final Program rules;
  private final int assumed;

  protected Assumption(AdaptiveEngine engine, Program program, int label) {
    this.context = engine;
    this.rules = program;
    this.assumed = label;
  }

  /** Unifies two terms under the label. */
  public final void equal(Term a, Term b) {
    AdaptiveHandler.equal(context, assumed, a, b);
  }

  /** Tells a conjunction of constraints and built-ins, given as a term, under the label. */
  public final void tellTerm(Term goal) {
    AdaptiveHandler.tellTerm(context, rules, assumed, goal);
  }
}
