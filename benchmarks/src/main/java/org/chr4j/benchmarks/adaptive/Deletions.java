package org.chr4j.benchmarks.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.adaptive.countdown.CountdownAdaptiveHandler;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/**
 * Deletes labels, one call each, from a large store. They are scattered and differ from round to
 * round, so that the processor's cache does not flatter the result. Putting them back is not timed.
 */
record Deletions(int storeSize, int count) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    int groups = storeSize / Countdown.TICKS;
    var handler = new CountdownAdaptiveHandler();
    var random = new Lehmer();
    List<Integer> missing = new ArrayList<>(IntStream.range(0, groups).boxed().toList());
    return number -> {
      missing.forEach(label -> handler.assume(label).start(label));
      int[] labels =
          IntStream.generate(() -> random.next(groups)).distinct().limit(count).toArray();
      missing.clear();
      Arrays.stream(labels).forEach(missing::add);
      Runnable goal =
          () -> {
            for (int label : labels) {
              handler.delete(label);
            }
          };
      return new Round(goal, () -> Integer.toString(handler.tickConstraints().size()));
    };
  }

  String expected() {
    return Integer.toString(storeSize - count * Countdown.TICKS);
  }
}
