package org.chr4j.shell.lmntal.run;

import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A part of the graph that a head can match, and so may have a constraint in the store. */
public abstract sealed class Item permits Atom, Cell, Crossing {
  private final long serial;

  /** Whether it is among the graph's changes. */
  boolean changed;

  /** Its constraint after the last step, if it has one. */
  @Nullable Term fact;

  /** Whether a CHR rule has removed that constraint in this step. */
  boolean matched;

  /** When its constraint last changed. */
  long version;

  Item(long serial) {
    this.serial = serial;
  }

  /** Returns the cell that it is in or that it crosses, or null if it is gone. */
  abstract @Nullable Cell place();

  /** Returns the cell whose rules see it through so many membranes, if there is one. */
  final @Nullable Cell home(int depth) {
    Cell home = place();
    for (int i = 0; i < depth && home != null; i++) {
      home = home.parent;
    }
    return home;
  }

  /** Returns a number that grows with the time at which it was made. */
  public final long serial() {
    return serial;
  }

  /** Orders the items in the store. */
  public final boolean isStoredBefore(Item other) {
    return version < other.version;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(serial);
  }
}
