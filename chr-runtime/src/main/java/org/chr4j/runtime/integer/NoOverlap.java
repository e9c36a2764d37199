package org.chr4j.runtime.integer;

/**
 * Edge finding for tasks that run one at a time: a task that cannot fit among a set of tasks before
 * their deadline comes after them all. This raises the starts; a twin with time reversed lowers
 * them. That no two tasks overlap is up to a {@link Difference} for each order of each pair.
 */
final class NoOverlap extends Propagator {
  static final String RULE = "(noOverlap)";

  private static final int LONGEST_PAUSE = 256;

  /** A task starts at its variable, which no other task has, plus its offset. */
  private final int[] variables;

  private final long[] offsets;
  private final long[] durations;
  private final Backoff backoff = new Backoff(LONGEST_PAUSE);
  private final int[] byStart;
  private final long[] starts;
  private final long[] ends;

  NoOverlap(
      Inferences inferences, int condition, int[] variables, long[] offsets, long[] durations) {
    super(inferences, condition, Agenda.Cost.HIGH);
    this.variables = variables;
    this.offsets = offsets;
    this.durations = durations;
    byStart = new int[variables.length];
    starts = new long[variables.length];
    ends = new long[variables.length];
    for (int i = 0; i < variables.length; i++) {
      byStart[i] = i;
      domains.watchBounds(variables[i], this, i);
    }
  }

  @Override
  String rule() {
    return RULE;
  }

  @Override
  boolean propagate() {
    if (!backoff.isDue() && domains.core.level() > 0) {
      return true;
    }
    int before = domains.core.assigned();
    look();
    boolean consistent = true;
    for (int last = 0; consistent && last < variables.length; last++) {
      consistent = sweep(last);
    }
    inferences.work += (long) variables.length * variables.length >> 2;
    backoff.note(!consistent || domains.core.assigned() > before);
    return consistent;
  }

  /** Reads the earliest starts and the latest ends. */
  private void look() {
    for (int i = 0; i < variables.length; i++) {
      starts[i] = domains.low[variables[i]] + offsets[i];
      ends[i] = domains.high(variables[i]) + offsets[i] + durations[i];
    }
    Orders.restore(byStart, starts);
  }

  /** Works on the tasks that must end no later than the given one. */
  private boolean sweep(int last) {
    long deadline = ends[last];
    long load = 0;
    long completion = Long.MIN_VALUE;
    for (int k = byStart.length - 1; k >= 0; k--) {
      int task = byStart[k];
      if (ends[task] <= deadline) {
        load += durations[task];
        completion = Math.max(completion, starts[task] + load);
      }
    }
    if (completion > deadline) {
      return inferences.refute(this, deadline);
    }
    // The load is now that of the tasks from the kth on, and this the completion of earlier sets.
    long earlier = Long.MIN_VALUE;
    for (int task : byStart) {
      if (ends[task] <= deadline) {
        earlier = Math.max(earlier, starts[task] + load);
        load -= durations[task];
      } else if (starts[task] < completion
          && Math.max(earlier, starts[task] + load) + durations[task] > deadline
          && !inferences.raise(variables[task], completion - offsets[task], this, deadline)) {
        return false;
      }
    }
    return true;
  }

  /** Finds the windows again. They are there, as the bounds at the time were no looser. */
  @Override
  void explain(int x, long bound, long deadline, int time) {
    int task = NO_VARIABLE;
    for (int i = 0; i < variables.length; i++) {
      task = variables[i] == x ? i : task;
    }
    Windows windows = new Windows(time, deadline, task);
    long opening = windows.latestOpening(deadline + 1, task);
    // The tasks from here on cannot all be done before the bound.
    long pushing =
        task == NO_VARIABLE ? opening : windows.latestOpening(bound + offsets[task], NO_VARIABLE);
    if (task != NO_VARIABLE) {
      inferences.becauseLow(x, opening - offsets[task]);
    }
    for (int i = 0; i < variables.length; i++) {
      long start = windows.earliest[i];
      if (windows.due[i] && start >= Math.min(opening, pushing)) {
        long needed =
            start >= Math.max(opening, pushing)
                ? Math.max(opening, pushing)
                : Math.min(opening, pushing);
        inferences.becauseLow(variables[i], needed - offsets[i]);
        inferences.becauseLow(variables[i] ^ 1, offsets[i] + durations[i] - deadline);
      }
    }
  }

  /** The tasks, other than one, that had to end by a deadline at some time. */
  private final class Windows {
    final long[] earliest = new long[variables.length];
    final boolean[] due = new boolean[variables.length];
    private final int[] order = byStart.clone();

    Windows(int time, long deadline, int except) {
      for (int i = 0; i < variables.length; i++) {
        earliest[i] = domains.lowAt(variables[i], time) + offsets[i];
        long end = offsets[i] + durations[i] - domains.lowAt(variables[i] ^ 1, time);
        due[i] = i != except && end <= deadline;
      }
      Orders.restore(order, earliest);
    }

    /** Returns the latest start from which the due tasks, with an extra one, last until the end. */
    long latestOpening(long end, int extra) {
      long load = 0;
      boolean hasExtra = extra == NO_VARIABLE;
      for (int k = order.length - 1; k >= 0; k--) {
        int task = order[k];
        if (due[task] || task == extra) {
          hasExtra |= task == extra;
          load += durations[task];
          if (hasExtra && earliest[task] + load >= end) {
            return earliest[task];
          }
        }
      }
      throw new AssertionError("no window is behind a bound");
    }
  }
}
