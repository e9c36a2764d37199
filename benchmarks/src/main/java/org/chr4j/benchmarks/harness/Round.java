package org.chr4j.benchmarks.harness;

import java.util.function.Supplier;

/**
 * One execution of a workload.
 *
 * @param goal the only part that is timed
 * @param result sums up what the goal computed, in a form that all systems share
 */
public record Round(Runnable goal, Supplier<String> result) {
  /** Returns a round whose goal yields its result directly. */
  public static Round of(Supplier<?> goal) {
    Object[] value = new Object[1];
    return new Round(() -> value[0] = goal.get(), () -> String.valueOf(value[0]));
  }
}
