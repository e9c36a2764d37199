package org.chr4j.runtime.search;

import java.util.Arrays;

/** Ids in ascending order. */
final class Ids {
  private long[] ids;
  private int size;

  Ids(int expected) {
    ids = new long[Math.max(1, expected)];
  }

  void add(long id) {
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, 2 * size);
    }
    ids[size++] = id;
  }

  long last() {
    return size == 0 ? 0 : ids[size - 1];
  }

  boolean contains(long id) {
    return indexOf(id) >= 0;
  }

  /** Returns a negative number if it is not there. */
  int indexOf(long id) {
    return Arrays.binarySearch(ids, 0, size, id);
  }
}
