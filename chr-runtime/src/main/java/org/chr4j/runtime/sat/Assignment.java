package org.chr4j.runtime.sat;

import java.util.Arrays;

/**
 * The partial assignment, in the order it was made, with each literal's level and reason.
 *
 * <p>A reason is a clause's reference, the other literal of a binary clause, or an offset into a
 * stack of lazy reasons. Those are a theory's clauses, which are never watched and go when their
 * level does, so they cost nothing to collect.
 */
final class Assignment {
  static final int DECISION = -1;

  /** The reason of a literal that the theory will explain when it is asked. */
  static final int DEFERRED = Integer.MIN_VALUE + 1;

  /** By literal: 1 if true, -1 if false, 0 if unassigned. */
  byte[] values = new byte[0];

  int[] levels = new int[0];
  int[] reasons = new int[0];
  int[] trail = new int[0];
  int size;
  int variables;

  /** Each a length followed by that many false literals. */
  final IntList lazyReasons = new IntList();

  private final IntList levelStarts = new IntList();
  private final IntList lazyStarts = new IntList();

  static int binaryReason(int falseLiteral) {
    return -2 - 2 * falseLiteral;
  }

  static boolean isBinary(int reason) {
    return reason < DECISION && (reason & 1) == 0;
  }

  /** Returns the literal of a binary reason or the offset of a lazy one. */
  static int payload(int reason) {
    return (-2 - reason) >> 1;
  }

  int lazyReason(IntList falseLiterals) {
    int offset = lazyReasons.size;
    lazyReasons.add(falseLiterals.size);
    lazyReasons.addAll(falseLiterals);
    return -3 - 2 * offset;
  }

  void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    trail = Arrays.copyOf(trail, capacity);
  }

  int level() {
    return levelStarts.size;
  }

  int levelOf(int literal) {
    return levels[literal >> 1];
  }

  void assign(int literal, int reason) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = levelStarts.size;
    reasons[literal >> 1] = reason;
    trail[size++] = literal;
  }

  void openLevel() {
    levelStarts.add(size);
    lazyStarts.add(lazyReasons.size);
  }

  void backtrack(int level, VariableOrder order) {
    int start = levelStarts.get(level);
    while (size > start) {
      int literal = trail[--size];
      values[literal] = 0;
      values[literal ^ 1] = 0;
      order.release(literal);
    }
    lazyReasons.truncate(lazyStarts.get(level));
    levelStarts.truncate(level);
    lazyStarts.truncate(level);
  }
}
