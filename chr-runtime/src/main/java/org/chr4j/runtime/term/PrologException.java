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

  /** For built-ins: returns the exception for {@code evaluation_error(Kind)}. */
  public static PrologException evaluation(String kind, String message) {
    return error(Compound.trusted("evaluation_error", Atom.of(kind)), message);
  }

  /** For built-ins: returns the exception for {@code resource_error(memory)}. */
  public static PrologException tooLarge(String message) {
    return error(Compound.trusted("resource_error", Atom.of("memory")), message);
  }

  /** For built-ins: returns the exception for a partial list, or a term that is no list. */
  public static PrologException notList(Term term) {
    return Terms.listEnd(term) instanceof Var
        ? Terms.mismatch(Atom.of("instantiation_error"), "a proper list", term)
        : Terms.mismatch("list", "a proper list", term);
  }

  /** For built-ins: returns an exception with the same term and another message. */
  public PrologException withMessage(String message) {
    return new PrologException(ball, message, true);
  }

  /**
   * Returns a copy of the term, as it was when it was thrown. Its variables belong to no handler.
   */
  public Term ball() {
    return ball;
  }
}
