package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to come back for the next alternative of a choice. One object serves all the
 * choices that a {@link Backtracker} makes at one depth.
 */
final class ChoicePoint {
  final @Nullable ChoicePoint older;
  final Mark mark;

  /** Kept for reuse while it is closed. */
  @Nullable ChoicePoint newer;

  /** How many there are, or 0 if those that are left are the bits of {@link #among}. */
  int alternatives;

  long among;
  int choices;
  boolean conditional;
  int next;
  @Nullable Task choice;
  @Nullable Continuation rest;

  ChoicePoint(@Nullable ChoicePoint older, Mark mark) {
    this.older = older;
    this.mark = mark;
  }

  /** Returns the next alternative, and moves past it. */
  int take() {
    if (alternatives > 0) {
      return next++;
    }
    int lowest = Long.numberOfTrailingZeros(among);
    among &= among - 1;
    return lowest;
  }

  boolean isSpent() {
    return alternatives > 0 ? next == alternatives : among == 0;
  }

  /** Lets go of the frames, which can hold terms that nothing else does. Returns the older one. */
  @Nullable ChoicePoint close() {
    choice = null;
    rest = null;
    return older;
  }
}
