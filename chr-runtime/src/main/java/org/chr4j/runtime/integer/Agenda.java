package org.chr4j.runtime.integer;

import org.jspecify.annotations.Nullable;

/** The propagators that have something to look at: cheap ones first, and otherwise in turn. */
final class Agenda {
  enum Cost {
    CONSTANT,
    LINEAR,
    HIGH
  }

  private final @Nullable Propagator[] first = new Propagator[3];
  private final @Nullable Propagator[] last = new Propagator[3];

  void add(Propagator propagator) {
    int cost = propagator.cost;
    Propagator before = last[cost];
    if (before == null) {
      first[cost] = propagator;
    } else {
      before.next = propagator;
    }
    last[cost] = propagator;
    propagator.queued = true;
  }

  @Nullable Propagator poll() {
    for (int cost = 0; cost < first.length; cost++) {
      Propagator propagator = first[cost];
      if (propagator != null) {
        first[cost] = propagator.next;
        if (propagator.next == null) {
          last[cost] = null;
        }
        propagator.next = null;
        propagator.queued = false;
        return propagator;
      }
    }
    return null;
  }

  void clear() {
    for (Propagator propagator = poll(); propagator != null; propagator = poll()) {
      propagator.cancel();
    }
  }
}
