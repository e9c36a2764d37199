package org.chr4j.runtime.integer;

/** {@code x - y <= limit}. {@link Cycles} refutes a ring of these without walking the ranges. */
final class Difference extends Inequality {
  private final int first;
  private final int second;

  Difference(Inferences inferences, int condition, Form form) {
    super(inferences, condition, form);
    first = terms[0];
    second = terms[1];
    domains.watchLow(first, this, 0);
    domains.watchLow(second, this, 0);
  }

  @Override
  void notice(long tag) {
    int state = domains.core.value(condition);
    long[] low = domains.low;
    if (state > 0
        ? low[first] - low[second ^ 1] > limit || low[second] - low[first ^ 1] > limit
        : state == 0 && low[first] + low[second] > limit) {
      schedule();
    }
  }

  @Override
  boolean propagate() {
    long[] low = domains.low;
    if (low[first] + low[second] > limit) {
      return inferences.refute(this, NO_VARIABLE);
    }
    return !isEnforced()
        || (inferences.raise(first ^ 1, low[second] - limit, this, 0)
            && inferences.raise(second ^ 1, low[first] - limit, this, 1));
  }

  @Override
  void explain(int x, long bound, long hint, int time) {
    if (hint == NO_VARIABLE) {
      super.explain(x, bound, hint, time);
    } else {
      inferences.becauseLow(hint == 0 ? second : first, bound + limit);
    }
  }
}
