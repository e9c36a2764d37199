package org.chr4j.runtime.integer;

import java.util.Arrays;

/**
 * Counting for items that all differ: if as many lie within an interval as it has values, the
 * others lie outside it. This raises lower bounds; a twin on the negated items lowers the upper
 * ones.
 *
 * <p>Items take the first free value from their lower bounds on, in the order of their upper
 * bounds. A run of taken values that ends at the upper bound of its last item is such an interval.
 */
final class HallIntervals extends Propagator {
  private static final int LONGEST_PAUSE = 64;

  private final int[] variables;
  private final long[] offsets;
  private final Backoff backoff = new Backoff(LONGEST_PAUSE);
  private final int[] byHigh;
  private final long[] highs;

  // The runs of taken values, and the full intervals; each in ascending order.
  private final long[] runStarts;
  private final long[] runEnds;
  private final long[] fullStarts;
  private final long[] fullEnds;
  private int runs;

  HallIntervals(Inferences inferences, int condition, int[] variables, long[] offsets) {
    super(inferences, condition, Agenda.Cost.HIGH);
    this.variables = variables;
    this.offsets = offsets;
    int size = variables.length;
    byHigh = new int[size];
    highs = new long[size];
    runStarts = new long[size];
    runEnds = new long[size];
    fullStarts = new long[size];
    fullEnds = new long[size];
    for (int i = 0; i < size; i++) {
      byHigh[i] = i;
      domains.watchBounds(variables[i], this, i);
    }
  }

  @Override
  String rule() {
    return AllDifferent.RULE;
  }

  @Override
  boolean propagate() {
    if (!backoff.isDue() && domains.core.level() > 0) {
      return true;
    }
    int before = domains.core.assigned();
    inferences.work += variables.length;
    boolean consistent = sweep();
    backoff.note(!consistent || domains.core.assigned() > before);
    return consistent;
  }

  private boolean sweep() {
    for (int i = 0; i < variables.length; i++) {
      highs[i] = domains.high(variables[i]) + offsets[i];
    }
    Orders.restore(byHigh, highs);
    runs = 0;
    int full = 0;
    for (int item : byHigh) {
      long low = domains.low[variables[item]] + offsets[item];
      int inside = lastAtMost(fullStarts, full, low);
      if (inside >= 0 && low <= fullEnds[inside]) {
        long end = fullEnds[inside];
        if (!inferences.raise(variables[item], end + 1 - offsets[item], this, item)) {
          return false;
        }
        low = end + 1;
      }
      int run = take(low);
      if (runEnds[run] == highs[item]) {
        while (full > 0 && fullStarts[full - 1] >= runStarts[run]) {
          full--;
        }
        fullStarts[full] = runStarts[run];
        fullEnds[full++] = runEnds[run];
      }
    }
    return true;
  }

  /** Takes the first free value from this one on; returns its run. */
  private int take(long low) {
    int run = lastAtMost(runStarts, runs, low);
    if (run >= 0 && low <= runEnds[run] + 1) {
      runEnds[run]++;
    } else {
      run++;
      move(run, run + 1);
      runStarts[run] = low;
      runEnds[run] = low;
    }
    if (run + 1 < runs && runStarts[run + 1] == runEnds[run] + 1) {
      runEnds[run] = runEnds[run + 1];
      move(run + 2, run + 1);
    }
    return run;
  }

  private void move(int from, int to) {
    System.arraycopy(runStarts, from, runStarts, to, runs - from);
    System.arraycopy(runEnds, from, runEnds, to, runs - from);
    runs += to - from;
  }

  private static int lastAtMost(long[] sorted, int size, long value) {
    int place = Arrays.binarySearch(sorted, 0, size, value);
    return place < 0 ? ~place - 1 : place;
  }

  /** Finds a full interval again that held the item's lower bound and reaches far enough. */
  @Override
  void explain(int x, long bound, long hint, int time) {
    int item = (int) hint;
    int size = variables.length;
    long[] lows = new long[size];
    long[] tops = new long[size];
    for (int i = 0; i < size; i++) {
      lows[i] = domains.lowAt(variables[i], time) + offsets[i];
      tops[i] = offsets[i] - domains.lowAt(variables[i] ^ 1, time);
    }
    int[] byLow = byHigh.clone();
    Orders.restore(byLow, lows);
    long[] ends = tops.clone();
    Arrays.sort(ends);
    inferences.work += 2L * size;
    long least = bound - 1 + offsets[item];
    for (int e = Math.max(0, lastAtMost(ends, size, least)); e < size; e++) {
      long end = Math.max(ends[e], least);
      long inside = 0;
      for (int k = size - 1; k >= 0; k--) {
        int other = byLow[k];
        inside += other != item && tops[other] <= end ? 1 : 0;
        long start = Math.min(lows[other], lows[item]);
        if (inside > end - start) {
          inferences.becauseLow(x, start - offsets[item]);
          for (int j = k; j < size; j++) {
            if (byLow[j] != item && tops[byLow[j]] <= end) {
              inferences.becauseLow(variables[byLow[j]], start - offsets[byLow[j]]);
              inferences.becauseLow(variables[byLow[j]] ^ 1, offsets[byLow[j]] - end);
            }
          }
          return;
        }
      }
    }
    throw new AssertionError("no full interval is behind a bound");
  }
}
