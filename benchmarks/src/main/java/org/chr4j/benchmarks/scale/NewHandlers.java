package org.chr4j.benchmarks.scale;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.plain.leq.LeqHandler;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;

/** Creates leq handlers, and keeps them so that the JIT cannot leave any out. */
record NewHandlers(int count) implements Workload {
  static List<Line> measure(Lab lab) {
    int count = 1000;
    Timing timing = lab.time(new NewHandlers(count)).expect(Integer.toString(count), "chr4j");
    return List.of(
        Line.of("a new leq handler", Figure.millis(timing.millis() / count)).withTarget(0.001));
  }

  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      LeqHandler[] handlers = new LeqHandler[count];
      return new Round(
          () -> Arrays.setAll(handlers, i -> new LeqHandler()),
          () ->
              Long.toString(
                  Stream.of(handlers).filter(handler -> handler.storedTerms().isEmpty()).count()));
    };
  }
}
