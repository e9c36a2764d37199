package org.chr4j.processor.diagnostic;

import org.jspecify.annotations.Nullable;

/** Abandons a construct that has an error. It is caught where the next construct can be tried. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Problem problem;

  Rejection(@Nullable Problem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  /** Abandons a construct because of an error that has been reported already. */
  public static Rejection silently() {
    return new Rejection(null);
  }

  @Nullable Problem problem() {
    return problem;
  }
}
