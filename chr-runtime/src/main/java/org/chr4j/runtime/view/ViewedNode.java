package org.chr4j.runtime.view;

import org.chr4j.runtime.store.HistoryNode;
import org.chr4j.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** A stored constraint that an aggregate ranges over, or that fills a head beside one. */
public abstract class ViewedNode extends HistoryNode {
  /** The first of the matches that have no other node. */
  @Nullable Match alone;

  /** Its place in the first of the others. */
  @Nullable Link joined;

  /** When it last came, or had a variable bound. */
  long since;

  protected ViewedNode(Store<?> store) {
    super(store);
  }
}
