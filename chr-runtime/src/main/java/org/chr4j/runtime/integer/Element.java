package org.chr4j.runtime.integer;

/** {@code result = items[index]}, for an index that clauses keep within the items. */
final class Element extends Propagator {
  static final String RULE = "(element)";

  /** The hint of a bound on the result. Those of other conclusions are about one item. */
  private static final long HULL = -1;

  private final int[] chosen;
  private final int[] items;
  private final int result;

  Element(Inferences inferences, int condition, int index, int[] items, int result) {
    super(inferences, condition, Agenda.Cost.LINEAR);
    this.items = items;
    this.result = result;
    chosen = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      chosen[i] = domains.equalTo(index, i);
      domains.meanings.watch(chosen[i] ^ 1, this, i);
      if (!domains.isFixed(items[i])) {
        domains.watchBounds(items[i], this, i);
      }
    }
    domains.watchFixed(index, this, 0);
    domains.watchBounds(result, this, 0);
  }

  @Override
  String rule() {
    return RULE;
  }

  @Override
  boolean propagate() {
    inferences.work += items.length >> 1;
    return narrow(0) && narrow(1);
  }

  /** Raises the lower bounds of the result and the chosen item, or of their negations. */
  private boolean narrow(int side) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < items.length; i++) {
      int state = domains.core.value(chosen[i]);
      int item = items[i] ^ side;
      if (state < 0) {
        continue;
      }
      if (domains.low[item] > domains.high(result ^ side)) {
        if (!inferences.imply(chosen[i] ^ 1, this, 2L * i + side)) {
          return false;
        }
        continue;
      }
      if (state > 0 && !inferences.raise(item, domains.low[result ^ side], this, 2L * i + side)) {
        return false;
      }
      least = Math.min(least, domains.low[item]);
    }
    // With no item left, the clauses on the index have a conflict waiting.
    return least == Long.MAX_VALUE || inferences.raise(result ^ side, least, this, HULL);
  }

  @Override
  void explain(int x, long bound, long hint, int time) {
    if (hint == HULL) {
      for (int i = 0; i < items.length; i++) {
        int item = items[i] ^ (x & 1);
        if (domains.lowAt(item, time) >= bound) {
          inferences.becauseLow(item, bound);
        } else {
          inferences.because(chosen[i] ^ 1);
        }
      }
      return;
    }
    int i = (int) (hint >> 1);
    int side = (int) (hint & 1);
    if (x == NO_VARIABLE) {
      long low = domains.lowAt(items[i] ^ side, time);
      inferences.becauseLow(items[i] ^ side, low);
      inferences.becauseLow(result ^ side ^ 1, 1 - low);
    } else {
      inferences.because(chosen[i]);
      inferences.becauseLow(result ^ side, bound);
    }
  }
}
