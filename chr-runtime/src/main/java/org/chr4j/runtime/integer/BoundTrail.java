package org.chr4j.runtime.integer;

import java.util.Arrays;

/** The lower bounds that have been replaced, to restore them and to look back at them. */
final class BoundTrail {
  private static final int NONE = -1;

  int size;
  int[] variable = new int[16];
  long[] oldBound = new long[16];
  int[] oldLiteral = new int[16];

  /** The place on the solver's trail of the literal that made the change. */
  private int[] time = new int[16];

  /** The change to the same variable before this one. */
  private int[] previous = new int[16];

  private int[] latest = {};

  void cover(int variables) {
    int old = latest.length;
    if (variables > old) {
      latest = Arrays.copyOf(latest, 2 * variables + 14);
      Arrays.fill(latest, old, latest.length, NONE);
    }
  }

  void push(int x, long bound, int literal, int now) {
    if (size == time.length) {
      variable = Arrays.copyOf(variable, 4 * size);
      oldBound = Arrays.copyOf(oldBound, 4 * size);
      oldLiteral = Arrays.copyOf(oldLiteral, 4 * size);
      time = Arrays.copyOf(time, 4 * size);
      previous = Arrays.copyOf(previous, 4 * size);
    }
    variable[size] = x;
    oldBound[size] = bound;
    oldLiteral[size] = literal;
    time[size] = now;
    previous[size] = latest[x];
    latest[x] = size++;
  }

  /** Returns whether the last change was made at or after the time. */
  boolean changedSince(int then) {
    return size > 0 && time[size - 1] >= then;
  }

  /** Removes the last change and returns its place. */
  int pop() {
    size--;
    latest[variable[size]] = previous[size];
    return size;
  }

  long boundAt(int x, long present, int then) {
    long bound = present;
    for (int i = latest[x]; i != NONE && time[i] >= then; i = previous[i]) {
      bound = oldBound[i];
    }
    return bound;
  }
}
