package org.chr4j.processor.reasoning.theory;

/** Gives up on a question. The message is the reason, as the user reads it. */
public final class Undecidable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Gives up for a reason. */
  public Undecidable(String reason) {
    super(reason, null, false, false);
  }

  /** Returns why. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
