package org.chr4j.benchmarks.harness;

import java.util.Comparator;
import java.util.List;

/** How long a goal took and what it computed. */
public record Timing(double millis, String result) {
  /** Returns the run of median time, having checked that all computed the same. */
  public static Timing median(List<Timing> runs) {
    runs.forEach(run -> run.expect(runs.get(0).result(), "a repeated run"));
    return runs.stream()
        .sorted(Comparator.comparingDouble(Timing::millis))
        .toList()
        .get(runs.size() / 2);
  }

  /** Returns this timing if its result is the expected one, and fails the row otherwise. */
  public Timing expect(String expected, String system) {
    if (!result.equals(expected)) {
      throw new BenchmarkException(
          "results differ: %s gave \"%s\" where \"%s\" was expected"
              .formatted(system, result, expected));
    }
    return this;
  }
}
