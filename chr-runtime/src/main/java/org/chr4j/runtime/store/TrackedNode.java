package org.chr4j.runtime.store;

/** A stored constraint that may be woken, and so knows its store. */
public abstract class TrackedNode extends Node {
  /** The store that holds it. */
  public final Store<?> store;

  /** Whether it can be activated more than once; if not, its age tells what it has fired. */
  public boolean wakes;

  /** Whether it has tried all its occurrences. Kept only where a rule with absent must know. */
  public boolean settled;

  protected TrackedNode(Store<?> store) {
    this.store = store;
  }

  /** Applies {@link Trail#shorten} to its arguments, or a class of aliases grows into a list. */
  public void shorten(Trail trail) {}
}
