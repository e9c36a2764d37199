package org.chr4j.benchmarks.scale;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.Gcd;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;

/** Bytes that gcd allocates for each step. Comparing two lengths cancels a call's fixed cost. */
final class GcdAllocation {
  private static final int RUNS = 10;

  private GcdAllocation() {}

  static List<Line> measure(Lab lab) {
    long steps = lab.size(1_000_000, 1000);
    double each = (double) (leastBytes(2 * steps) - leastBytes(steps)) / steps;
    return List.of(
        Line.of("allocated by a step of gcd", Figure.bytes(Math.max(0, each))).withTarget(0));
  }

  private static long leastBytes(long steps) {
    IntFunction<Round> rounds = new Gcd(Gcd.SMALL * steps).setUp();
    long least = Long.MAX_VALUE;
    for (int run = 1; run <= RUNS; run++) {
      Runnable goal = rounds.apply(run).goal();
      long before = Jvm.bytesAllocatedByThisThread();
      goal.run();
      least = Math.min(least, Jvm.bytesAllocatedByThisThread() - before);
    }
    return least;
  }
}
