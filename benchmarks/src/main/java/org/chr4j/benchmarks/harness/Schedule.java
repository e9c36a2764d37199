package org.chr4j.benchmarks.harness;

import org.openjdk.jmh.annotations.Mode;

/** How often JMH runs a goal, and what it makes of the times. */
public enum Schedule {
  /**
   * The median of several iterations' means, so that garbage collection is paid for. The collector
   * takes some seconds to settle on a size for the heap, and until then pages are being faulted in.
   */
  STEADY(Mode.AverageTime, 12, 7),
  /** The same on the heap as the JVM leaves it, so that a goal pays for each page that it takes. */
  UNTOUCHED_HEAP(Mode.AverageTime, 10, 7),
  /** As {@link #STEADY}, after a long warm-up, for peers with much code to compile. */
  SLOW_TO_WARM(Mode.AverageTime, 20, 7),
  /** The median over all rounds, at least five, for goals whose time depends on the seed. */
  SEEDS(Mode.SampleTime, 4, 5),
  /** The same after a long warm-up, for goals that run few rounds in a second. */
  SEEDS_SLOW_TO_WARM(Mode.SampleTime, 12, 7),
  /** A single round, for goals that take many seconds and warm up in their set-up. */
  ONCE(Mode.SingleShotTime, 0, 1);

  final Mode mode;
  final int warmUps;
  final int measurements;

  Schedule(Mode mode, int warmUps, int measurements) {
    this.mode = mode;
    this.warmUps = warmUps;
    this.measurements = measurements;
  }
}
