package org.chr4j.runtime.sat;

import java.util.Arrays;

/**
 * The clauses of three or more literals, end to end in one array. A clause's reference is its
 * offset. Its first two literals are watched, and if it is a reason, it implied the first.
 */
final class Clauses {
  static final int SIZE = 0;

  /** The number of levels in a learned clause, or one of the two values below. */
  static final int GLUE = 1;

  /** The number of the last conflict that it took part in. */
  static final int USED = 2;

  static final int HEADER = 3;

  static final int PERMANENT = 0;
  static final int DELETED = -1;

  int[] data = new int[64];
  int end;
  int removable;

  int add(IntList literals, int glue, int now) {
    int reference = end;
    end += HEADER + literals.size;
    if (end > data.length) {
      data = Arrays.copyOf(data, Math.max(end, 2 * data.length));
    }
    data[reference + SIZE] = literals.size;
    data[reference + GLUE] = glue;
    data[reference + USED] = now;
    System.arraycopy(literals.items, 0, data, reference + HEADER, literals.size);
    removable += glue == PERMANENT ? 0 : 1;
    return reference;
  }

  int[] toDimacs(int reference) {
    return IntList.of(Arrays.copyOfRange(data, reference + HEADER, next(reference))).toDimacs();
  }

  int next(int reference) {
    return reference + HEADER + data[reference + SIZE];
  }
}
