package org.chr4j.benchmarks.harness;

/** A row has no valid figure: results differ, or a system failed. */
public final class BenchmarkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one with a message for the person who runs the benchmarks. */
  public BenchmarkException(String message) {
    super(message);
  }

  /** Creates one that keeps its cause. */
  public BenchmarkException(String message, Throwable cause) {
    super(message, cause);
  }
}
