package org.chr4j.runtime.view;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The running summary of some values. It is null while it has to be computed afresh. */
class Tally {
  @Nullable Object summary;
  int count;

  final void start(Fold fold) {
    count = 0;
    summary = fold.empty();
  }

  final void add(Fold fold, Object value) {
    summary = fold.plus(Objects.requireNonNull(summary), value);
    count++;
  }

  /** Follows a value that comes or goes. An error is left for whoever next reads the result. */
  final void follow(Fold fold, Object value, boolean added) {
    Object before = summary;
    summary = null;
    if (before != null && !fold.needsAges()) {
      try {
        summary = added ? fold.plus(before, value) : fold.minus(before, value);
        count += added ? 1 : -1;
      } catch (RuntimeException later) {
        summary = null;
      }
    }
  }

  final @Nullable Object result(Fold fold) {
    return fold.result(Objects.requireNonNull(summary), count);
  }
}
