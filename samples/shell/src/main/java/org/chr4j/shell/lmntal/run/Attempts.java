package org.chr4j.shell.lmntal.run;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A queue without duplicates, which sheds stale attempts as it grows. */
final class Attempts {
  private static final int SMALL = 16;

  private final Set<Attempt> waiting = new LinkedHashSet<>();
  private int sweepAt = SMALL;

  void add(Attempt attempt) {
    if (waiting.size() >= sweepAt) {
      waiting.removeIf(Attempt::isStale);
      sweepAt = SMALL + 2 * waiting.size();
    }
    waiting.add(attempt);
  }

  /** Takes out the oldest that is not stale, if there is one. */
  @Nullable Attempt poll() {
    while (!waiting.isEmpty()) {
      Iterator<Attempt> oldest = waiting.iterator();
      Attempt attempt = oldest.next();
      oldest.remove();
      if (!attempt.isStale()) {
        return attempt;
      }
    }
    return null;
  }
}
