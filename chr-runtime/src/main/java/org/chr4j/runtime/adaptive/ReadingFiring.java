package org.chr4j.runtime.adaptive;

import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.view.Instance;
import org.jspecify.annotations.Nullable;

/** A firing that also rests on the absences and the aggregates that its instance has read. */
final class ReadingFiring extends Firing {
  final Instance instance;

  /** Takes it off the lists of the variables in its heads. */
  @Nullable Runnable unwatch;

  private @Nullable ReadingFiring earlier;
  private @Nullable ReadingFiring later;

  ReadingFiring(RuleId rule, long serial, Instance instance) {
    super(rule, serial);
    this.instance = instance;
    this.earlier = (ReadingFiring) instance.firings;
    if (earlier != null) {
      earlier.later = this;
    }
    instance.firings = this;
  }

  /** Undoes all that rest on what an instance has read. */
  static void retractAll(Instance instance, Retraction retraction) {
    for (ReadingFiring at = (ReadingFiring) instance.firings; at != null; at = at.earlier) {
      retraction.add(at);
    }
  }

  @Override
  void forget() {
    if (!isForgotten()) {
      if (earlier != null) {
        earlier.later = later;
      }
      if (later == null) {
        instance.firings = earlier;
      } else {
        later.earlier = earlier;
      }
      earlier = null;
      later = null;
      instance.releaseIfSpent();
      if (unwatch != null) {
        unwatch.run();
      }
    }
    super.forget();
  }
}
