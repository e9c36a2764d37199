package org.chr4j.benchmarks.adaptive;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.adaptive.countdown.CountdownHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** The cheapest way to do without deletion: fill a new plain handler. */
record Rebuilding(int storeSize) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      var handler = new CountdownHandler();
      return new Round(
          () -> IntStream.range(0, storeSize / Countdown.TICKS).forEach(handler::start),
          () -> Integer.toString(handler.tickConstraints().size()));
    };
  }
}
