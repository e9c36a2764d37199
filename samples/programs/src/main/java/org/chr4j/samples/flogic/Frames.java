package org.chr4j.samples.flogic;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.RuleFile;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.flogic.frames.FramesHandler;

/**
 * The F-logic handler. Its rules are in {@code frames.chr}, a resource of this package in the
 * format of SWI-Prolog, where they need no escapes and define the operators that programs are
 * written in. The constraints that Java reads are declared here, to name their arguments.
 */
@RuleFile("frames.chr")
@Constraint("result(Term values)")
@Constraint("expect(Term atom)")
@Constraint("conflict(Term heir, Term method, Term winner, Term loser)")
public final class Frames {
  private Frames() {}

  /**
   * Stops at a fault in the F-logic program. The handler undoes the call that the exception ends.
   */
  public static void refuse(String reason, Term culprit) {
    // A method that a rule calls must not call the running handler, so another one prints.
    throw new IllegalArgumentException(reason + ": " + new FramesHandler().printTerm(culprit));
  }
}
