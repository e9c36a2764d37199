package org.chr4j.runtime;

import org.jspecify.annotations.Nullable;

/** A call has no solution. It has been undone, and the handler stays usable. */
public final class FailureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String rule;

  /** Reports the rule whose body failed last, or null if the goal itself did. */
  public FailureException(@Nullable String rule) {
    super(rule == null ? "the goal failed" : "rule " + rule + " failed");
    this.rule = rule;
  }

  /** Returns the name of the rule whose body failed last, or null if the goal itself did. */
  public @Nullable String rule() {
    return rule;
  }
}
