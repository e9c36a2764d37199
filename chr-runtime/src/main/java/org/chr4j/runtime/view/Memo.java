package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The propagation history of an instance in plain mode: a path through the values that it read last
 * and the positions that it walked. Another value cuts off all that lay behind the old one.
 */
public final class Memo {
  private final Instance instance;
  private final @Nullable Memo parent;
  private final @Nullable Object value;
  private final boolean isPosition;
  private @Nullable Memo next;
  private @Nullable List<Memo> byPosition;

  Memo(Instance instance, @Nullable Memo parent, @Nullable Object value, boolean isPosition) {
    this.instance = instance;
    this.parent = parent;
    this.value = value;
    this.isPosition = isPosition;
  }

  /** Goes on after reading a value. */
  public Memo after(@Nullable Object read) {
    return next != null && ViewValues.areSame(next.value, read) ? next : extend(read);
  }

  /** Goes on at a position of a list. */
  public Memo at(int position) {
    byPosition = byPosition == null ? new ArrayList<>() : byPosition;
    while (byPosition.size() <= position) {
      byPosition.add(new Memo(instance, this, null, true));
    }
    return byPosition.get(position);
  }

  /** Returns whether the rule is to fire here, and notes that it has. */
  public boolean admit() {
    // The body for an earlier position may have changed a value.
    for (Memo at = this; at.parent != null; at = at.parent) {
      if (!at.isPosition && at.parent.next != at) {
        return false;
      }
    }
    boolean first = next == null;
    if (first) {
      extend(null);
    }
    return first;
  }

  private Memo extend(@Nullable Object read) {
    Memo before = next;
    Memo made = new Memo(instance, this, read, false);
    next = made;
    instance.trail(
        new Runnable() {
          private @Nullable Memo other = before;

          @Override
          public void run() {
            Memo present = next;
            next = other;
            other = present;
          }
        });
    return made;
  }
}
