package org.chr4j.benchmarks.edits;

/**
 * A result of a workload's rules. Timefold yields only a score, so the systems are compared by the
 * sum of their verdicts' weights.
 */
interface Verdict {
  /** Returns a positive number that depends on all that the verdict says. */
  long weight();
}
