package org.chr4j.runtime.term;

import org.chr4j.runtime.EvaluationException;

/**
 * A term that {@code throw/1} or a built-in has thrown, and that no {@code catch/3} has caught. The
 * call that raised it has been undone.
 */
public final class PrologException extends EvaluationException {
  private static final long serialVersionUID = 1L;

  private final transient Term ball;

  private PrologException(Term ball, String message, boolean withStackTrace) {
    super(message, withStackTrace);
    this.ball = Terms.copy(ball, () -> new Placeholder(null));
  }

  /** For built-ins: returns the exception for a term that a program throws. */
  public static PrologException thrown(Term ball) {
    return new PrologException(ball, "uncaught exception: " + TermWriter.abbreviate(ball), false);
  }

  /** For built-ins: returns the exception {@code error(Formal, _)}, with its message for Java. */
  public static PrologException error(Term formal, String message) {
    return new PrologException(
        Compound.trusted("error", formal, new Placeholder(null)), message, true);
  }

  /**
   * Returns a copy of the term, as it was when it was thrown. Its variables belong to no handler.
   */
  public Term ball() {
    return ball;
  }
}
