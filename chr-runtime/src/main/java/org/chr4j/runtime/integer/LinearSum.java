package org.chr4j.runtime.integer;

/** Bounds the terms of a weighted sum by the room that the others leave. */
final class LinearSum extends Counter {
  /** For each term, the widest span from there on. */
  private final long[] spansFrom;

  LinearSum(Inferences inferences, int condition, Form form) {
    super(inferences, condition, form);
    spansFrom = new long[bounded + 1];
    for (int i = bounded - 1; i >= 0; i--) {
      spansFrom[i] = Math.max(span(i), spansFrom[i + 1]);
    }
  }

  @Override
  boolean propagate() {
    if (slack < 0) {
      return inferences.refute(this, NO_VARIABLE);
    }
    int i = 0;
    // One term can be the truth of another's literal, so the slack may fall along the way.
    for (; slack >= 0 && spansFrom[i] > slack && isEnforced(); i++) {
      if (!cap(i, slack)) {
        return false;
      }
    }
    inferences.work += i >> 3;
    return true;
  }
}
