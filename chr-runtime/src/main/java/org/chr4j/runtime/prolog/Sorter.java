package org.chr4j.runtime.prolog;

import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * A stable merge sort in the standard order, which limits can stop. The JDK's own may throw on the
 * order of cyclic terms, which need not be transitive.
 */
final class Sorter {
  private Sorter() {}

  /** Returns the positions of the keys, in their order. */
  static int[] order(Term[] keys, boolean descending, Machine machine) {
    int size = keys.length;
    int[] runs = new int[size];
    for (int i = 0; i < size; i++) {
      runs[i] = i;
    }
    int[] merged = new int[size];
    int sign = descending ? -1 : 1;
    for (int width = 1; width < size; width *= 2) {
      for (int from = 0; from < size; from += 2 * width) {
        int middle = Math.min(from + width, size);
        int to = Math.min(middle + width, size);
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
          machine.tick();
          boolean takeLeft =
              right == to
                  || (left < middle
                      && sign * Terms.compare(keys[runs[left]], keys[runs[right]]) <= 0);
          merged[i] = takeLeft ? runs[left++] : runs[right++];
        }
      }
      int[] spare = runs;
      runs = merged;
      merged = spare;
    }
    return runs;
  }
}
