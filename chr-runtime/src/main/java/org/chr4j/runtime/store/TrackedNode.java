package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/** A stored constraint that may be woken or may keep a propagation history. */
public abstract class TrackedNode extends Node {
  /** The store that holds it. */
  public final Store<?> store;

  /** Whether it can be activated more than once; if not, its age tells what it has fired. */
  public boolean wakes;

  /** Whether it has tried all its occurrences. Kept only where a rule with absent must know. */
  public boolean settled;

  /** A bit for each of the first rules that has fired on it alone, which saves making a history. */
  int firedAlone;

  @Nullable History history;

  protected TrackedNode(Store<?> store) {
    this.store = store;
  }

  /** Applies {@link Trail#shorten} to its arguments, or a class of aliases grows into a list. */
  public void shorten(Trail trail) {}
}
