package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/** A stored constraint that fills a head of a propagation rule with a {@link History}. */
public abstract class HistoryNode extends TrackedNode {
  /** A bit for each of the first rules that has fired on it alone, which saves making a history. */
  int firedAlone;

  @Nullable History history;

  protected HistoryNode(Store<?> store) {
    super(store);
  }
}
