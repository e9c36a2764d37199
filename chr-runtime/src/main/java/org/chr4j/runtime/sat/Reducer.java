package org.chr4j.runtime.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps propagation fast by deleting the less useful half of the learned clauses now and then. A
 * clause of low glue links few decisions, and so tends to be useful again; one that has not been in
 * a conflict for long tends not to be.
 */
final class Reducer {
  private static final int CORE_GLUE = 2;
  private static final int FIRST_INTERVAL = 1000;
  private static final int INTERVAL_GROWTH = 25;

  private final Assignment assignment;
  private final Clauses clauses;
  private final Propagator propagator;
  private int interval = FIRST_INTERVAL;
  private int threshold = FIRST_INTERVAL;
  int reductions;

  Reducer(Assignment assignment, Clauses clauses, Propagator propagator) {
    this.assignment = assignment;
    this.clauses = clauses;
    this.propagator = propagator;
  }

  boolean isDue() {
    return clauses.removable >= threshold;
  }

  void reduce(int now, @Nullable ClauseListener proof) {
    int[] data = clauses.data;
    long[] candidates = new long[clauses.removable];
    int count = 0;
    for (int clause = 0; clause < clauses.end; clause = clauses.next(clause)) {
      if (data[clause + Clauses.GLUE] > CORE_GLUE && !isReason(clause)) {
        candidates[count++] = (long) badness(clause, now) << 32 | clause;
      }
    }
    Arrays.sort(candidates, 0, count);
    for (int i = count / 2; i < count; i++) {
      data[(int) candidates[i] + Clauses.GLUE] = Clauses.DELETED;
      clauses.removable--;
      if (proof != null) {
        proof.deleted(clauses.toDimacs((int) candidates[i]));
      }
    }
    compact();
    reductions++;
    interval += INTERVAL_GROWTH;
    threshold = clauses.removable + interval;
  }

  private int badness(int clause, int now) {
    long idle = Integer.toUnsignedLong(now - clauses.data[clause + Clauses.USED]);
    long glue = clauses.data[clause + Clauses.GLUE];
    return (int) Math.min(Integer.MAX_VALUE, glue * glue * (idle + interval / 4));
  }

  private boolean isReason(int clause) {
    int first = clauses.data[clause + Clauses.HEADER];
    return assignment.values[first] > 0 && assignment.reasons[first >> 1] == clause;
  }

  private void compact() {
    int[] data = clauses.data;
    propagator.detachAll();
    int end = 0;
    for (int clause = 0; clause < clauses.end; ) {
      int next = clauses.next(clause);
      if (data[clause + Clauses.GLUE] != Clauses.DELETED) {
        if (isReason(clause)) {
          assignment.reasons[data[clause + Clauses.HEADER] >> 1] = end;
        }
        System.arraycopy(data, clause, data, end, next - clause);
        propagator.attach(end);
        end += next - clause;
      }
      clause = next;
    }
    clauses.end = end;
  }
}
