package org.chr4j.runtime;

/** A call was stopped from outside its rules. It has been undone, and the handler stays usable. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stopped a call. */
  public enum Reason {
    /** It needed more rule firings than {@link Limits#withSteps} allows. */
    STEPS,
    /** It ran past its timeout or deadline. */
    TIME,
    /** Its thread was interrupted. The thread's interrupt status stays set. */
    INTERRUPT
  }

  private final Reason reason;

  /** Reports why a call was stopped. */
  public LimitExceededException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns what stopped the call. */
  public Reason reason() {
    return reason;
  }
}
