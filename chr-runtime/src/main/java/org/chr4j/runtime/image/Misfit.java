package org.chr4j.runtime.image;

/** A stream is damaged, or is not for this handler. It reaches users as a checked exception. */
public final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says what is wrong. */
  public Misfit(String message) {
    super(message);
  }

  /** Says what is wrong, and how that showed. */
  public Misfit(String message, Throwable cause) {
    super(message, cause);
  }
}
