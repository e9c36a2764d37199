package org.chr4j.runtime.sat;

import java.util.Arrays;

/**
 * Unit propagation by two watched literals. A watch carries a blocker, another literal of its
 * clause: while that is true, the clause is not even read. Binary clauses are nothing but lists of
 * implied literals.
 */
final class Propagator {
  private static final int[] EMPTY = {};

  /** The false literals of the clause in conflict. */
  final IntList conflict = new IntList();

  /** How much of the trail has been propagated. */
  int head;

  long propagations;

  private final Assignment assignment;
  private final Clauses clauses;

  // By the literal whose falsity matters. Watches are pairs of a reference and a blocker.
  private int[][] watches = {};
  private int[] watchSizes = EMPTY;
  private int[][] binaries = {};
  private int[] binarySizes = EMPTY;

  Propagator(Assignment assignment, Clauses clauses) {
    this.assignment = assignment;
    this.clauses = clauses;
  }

  void grow(int capacity) {
    int old = watches.length;
    watches = Arrays.copyOf(watches, 2 * capacity);
    binaries = Arrays.copyOf(binaries, 2 * capacity);
    watchSizes = Arrays.copyOf(watchSizes, 2 * capacity);
    binarySizes = Arrays.copyOf(binarySizes, 2 * capacity);
    Arrays.fill(watches, old, watches.length, EMPTY);
    Arrays.fill(binaries, old, binaries.length, EMPTY);
  }

  void addBinary(int a, int b) {
    imply(a, b);
    imply(b, a);
  }

  private void imply(int ifFalse, int then) {
    if (binarySizes[ifFalse] == binaries[ifFalse].length) {
      binaries[ifFalse] = Arrays.copyOf(binaries[ifFalse], 2 * binarySizes[ifFalse] + 2);
    }
    binaries[ifFalse][binarySizes[ifFalse]++] = then;
  }

  void attach(int reference) {
    int first = clauses.data[reference + Clauses.HEADER];
    int second = clauses.data[reference + Clauses.HEADER + 1];
    watch(first, reference, second);
    watch(second, reference, first);
  }

  void detachAll() {
    Arrays.fill(watchSizes, 0);
  }

  private void watch(int literal, int reference, int blocker) {
    int size = watchSizes[literal];
    int[] list = watches[literal];
    if (size == list.length) {
      list = Arrays.copyOf(list, 2 * size + 4);
      watches[literal] = list;
    }
    list[size] = reference;
    list[size + 1] = blocker;
    watchSizes[literal] = size + 2;
  }

  /** Propagates to a fixed point; returns false at a conflict. */
  boolean run() {
    while (head < assignment.size) {
      int falsified = assignment.trail[head++] ^ 1;
      propagations++;
      if (!visitBinaries(falsified) || !visitWatches(falsified)) {
        return false;
      }
    }
    return true;
  }

  private boolean visitBinaries(int falsified) {
    byte[] values = assignment.values;
    int[] implied = binaries[falsified];
    for (int i = 0, size = binarySizes[falsified]; i < size; i++) {
      int literal = implied[i];
      if (values[literal] == 0) {
        assignment.assign(literal, Assignment.binaryReason(falsified));
      } else if (values[literal] < 0) {
        conflict.truncate(0);
        conflict.add(falsified);
        conflict.add(literal);
        return false;
      }
    }
    return true;
  }

  private boolean visitWatches(int falsified) {
    byte[] values = assignment.values;
    int[] data = clauses.data;
    int[] list = watches[falsified];
    int size = watchSizes[falsified];
    int kept = 0;
    visit:
    for (int i = 0; i < size; i += 2) {
      int reference = list[i];
      int blocker = list[i + 1];
      if (values[blocker] <= 0) {
        int start = reference + Clauses.HEADER;
        blocker = data[start] ^ data[start + 1] ^ falsified;
        if (values[blocker] <= 0) {
          data[start] = blocker;
          for (int k = start + 2, end = start + data[reference]; k < end; k++) {
            int candidate = data[k];
            if (values[candidate] >= 0) {
              data[start + 1] = candidate;
              data[k] = falsified;
              watch(candidate, reference, blocker);
              continue visit;
            }
          }
          data[start + 1] = falsified;
          if (values[blocker] < 0) {
            System.arraycopy(list, i, list, kept, size - i);
            watchSizes[falsified] = kept + size - i;
            reportConflict(reference);
            return false;
          }
          assignment.assign(blocker, reference);
        }
      }
      list[kept] = reference;
      list[kept + 1] = blocker;
      kept += 2;
    }
    watchSizes[falsified] = kept;
    return true;
  }

  private void reportConflict(int reference) {
    conflict.truncate(0);
    for (int k = reference + Clauses.HEADER; k < clauses.next(reference); k++) {
      conflict.add(clauses.data[k]);
    }
  }
}
