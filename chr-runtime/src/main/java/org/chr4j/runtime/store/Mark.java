package org.chr4j.runtime.store;

/** A state that the {@link Trail} can return to. */
public final class Mark {
  long time;

  /** How many marks were in force when it was set. */
  int depth;

  /** The size of the undo log when it was set. */
  int top;

  Mark() {}

  /** Returns when it was set. */
  public long time() {
    return time;
  }

  /** Returns whether no other mark was in force when this one was set. */
  public boolean isOutermost() {
    return depth == 0;
  }
}
