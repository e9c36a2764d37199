package org.chr4j.runtime.integer;

/** Sorting for orders that change little from one call to the next. */
final class Orders {
  private Orders() {}

  /** Sorts indexes by their keys, by insertion. */
  static void restore(int[] order, long[] keys) {
    for (int i = 1; i < order.length; i++) {
      int index = order[i];
      int place = i;
      for (; place > 0 && keys[order[place - 1]] > keys[index]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = index;
    }
  }
}
