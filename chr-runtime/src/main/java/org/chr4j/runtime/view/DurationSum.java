package org.chr4j.runtime.view;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Adds durations. */
final class DurationSum extends Fold.Merging {
  private final boolean averages;

  DurationSum(boolean averages) {
    this.averages = averages;
  }

  @Override
  Object empty() {
    return Duration.ZERO;
  }

  @Override
  Object of(Object value) {
    return value;
  }

  @Override
  Object merge(Object a, Object b) {
    return ((Duration) a).plus((Duration) b);
  }

  @Override
  Object minus(Object summary, Object value) {
    return ((Duration) summary).minus((Duration) value);
  }

  @Override
  @Nullable Object result(Object summary, int size) {
    if (!averages) {
      return summary;
    }
    return size == 0 ? null : ((Duration) summary).dividedBy(size);
  }
}
