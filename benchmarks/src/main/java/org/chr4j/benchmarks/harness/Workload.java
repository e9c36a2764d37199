package org.chr4j.benchmarks.harness;

import java.io.Serializable;
import java.util.function.IntFunction;

/**
 * Something to time on the JVM. Implementations are records of their parameters: they travel to the
 * measuring JVM by serialisation, and equal ones are measured once.
 */
public interface Workload extends Serializable {
  /**
   * Builds what all rounds share, such as the input, and returns a maker of rounds. The maker gets
   * the round's number, from 1, to use as a seed. Neither of the two steps is timed.
   */
  IntFunction<Round> setUp();

  /** Runs the first round in this JVM, untimed, and returns its result. */
  default String runOnce() {
    Round round = setUp().apply(1);
    round.goal().run();
    return round.result().get();
  }
}
