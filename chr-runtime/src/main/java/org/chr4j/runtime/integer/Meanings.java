package org.chr4j.runtime.integer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What literals say about integer variables, and who waits for them. */
final class Meanings {
  static final int NONE = -1;

  /** By literal: the variable that it bounds from below, and the bound. */
  int[] bounded = {};

  long[] bound = {};

  /** By literal: the variable that is its truth value. */
  int[] truth = {};

  /** By literal: who hears when it becomes true. */
  @Nullable Watchers[] watchers = {};

  /** By propositional variable: the variable that its positive literal fixes, and the value. */
  int[] valued = {};

  long[] value = {};

  /** By propositional variable: where on the trail it was last seen. */
  int[] position = {};

  /** Makes room for a literal. Those beyond the arrays mean nothing. */
  void cover(int literal) {
    int old = valued.length;
    if (literal >> 1 >= old) {
      int capacity = Math.max(64, literal + 2);
      bounded = grown(bounded, 2 * capacity);
      bound = Arrays.copyOf(bound, 2 * capacity);
      truth = grown(truth, 2 * capacity);
      watchers = Arrays.copyOf(watchers, 2 * capacity);
      valued = grown(valued, capacity);
      value = Arrays.copyOf(value, capacity);
      position = Arrays.copyOf(position, capacity);
    }
  }

  void watch(int literal, Propagator propagator, long tag) {
    cover(literal);
    Watchers list = watchers[literal];
    if (list == null) {
      list = new Watchers();
      watchers[literal] = list;
    }
    list.add(propagator, tag);
  }

  private static int[] grown(int[] array, int length) {
    int[] longer = Arrays.copyOf(array, length);
    Arrays.fill(longer, array.length, length, NONE);
    return longer;
  }
}
