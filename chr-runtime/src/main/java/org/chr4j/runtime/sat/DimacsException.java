package org.chr4j.runtime.sat;

/** DIMACS input that cannot be read. The message gives the line and the cause. */
public final class DimacsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;

  DimacsException(long line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
  }

  /** Returns the line of the fault, from 1. */
  public long line() {
    return line;
  }
}
