package org.chr4j.processor.cost;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.function.Supplier;

/** The counter that {@link Metering} makes code call. One thread uses it at a time. */
public final class Work {
  private static long done;
  private static long budget = Long.MAX_VALUE;

  private Work() {}

  /** Returns the work of a task. It is stopped as soon as the result is above the budget. */
  static long of(Runnable task, long allowed) {
    done = 0;
    budget = allowed;
    try {
      task.run();
      return done;
    } catch (OverBudget stopped) {
      return stopped.done;
    } finally {
      budget = Long.MAX_VALUE;
    }
  }

  /** Runs a part of a task without counting it. */
  public static <T> T uncounted(Supplier<T> part) {
    long doneBefore = done;
    long budgetBefore = budget;
    budget = Long.MAX_VALUE;
    try {
      return part.get();
    } finally {
      done = doneBefore;
      budget = budgetBefore;
    }
  }

  /** Counts some steps. */
  public static void add(int steps) {
    done += steps;
    if (done > budget) {
      budget = Long.MAX_VALUE; // The handler must be able to undo its call.
      throw new OverBudget(done);
    }
  }

  /** Counts a step for each element of an array or a collection, and none for anything else. */
  public static void addSizeOf(Object value) {
    if (value instanceof Collection<?> collection) {
      add(collection.size());
    } else if (value != null && value.getClass().isArray()) {
      add(Array.getLength(value));
    }
  }

  private static final class OverBudget extends Error {
    private static final long serialVersionUID = 1;
    final long done;

    OverBudget(long done) {
      this.done = done;
    }
  }
}
