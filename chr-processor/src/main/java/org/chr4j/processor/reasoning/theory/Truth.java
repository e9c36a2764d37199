package org.chr4j.processor.reasoning.theory;

/** The answer to a test. */
public enum Truth {
  YES,
  NO,
  /** Not yet known, or known for some instances only. */
  OPEN;

  static Truth of(boolean holds) {
    return holds ? YES : NO;
  }

  Truth negated() {
    return this == OPEN ? OPEN : of(this == NO);
  }
}
