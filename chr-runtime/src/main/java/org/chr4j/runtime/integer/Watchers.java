package org.chr4j.runtime.integer;

import java.util.Arrays;

/** The propagators that hear of one event, each with a number of its own choosing. */
final class Watchers {
  private static final Propagator[] NOBODY = {};
  private static final long[] NO_TAGS = {};

  Propagator[] propagators = NOBODY;
  long[] tags = NO_TAGS;
  int size;

  void add(Propagator propagator, long tag) {
    if (size == tags.length) {
      propagators = Arrays.copyOf(propagators, 2 * size + 4);
      tags = Arrays.copyOf(tags, 2 * size + 4);
    }
    propagators[size] = propagator;
    tags[size++] = tag;
  }

  void remove(Propagator propagator) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (propagators[i] != propagator) {
        propagators[kept] = propagators[i];
        tags[kept++] = tags[i];
      }
    }
    size = kept;
  }

  void tell() {
    for (int i = 0; i < size; i++) {
      propagators[i].notice(tags[i]);
    }
  }
}
