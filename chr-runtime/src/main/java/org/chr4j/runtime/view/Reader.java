package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/** Whoever reads views, and must hear when what it has read may have changed. */
public abstract class Reader extends Branch {
  /** So many of the earlier readings are looked through for one to use again. */
  private static final int REUSED = 4;

  /** A reading with the value that it gave, and the one made before it. */
  record Seen(Reading reading, @Nullable Object value, @Nullable Seen earlier) {}

  @Nullable Seen seen;

  /** The readings of the time before. They stay up to date, as most are about to be made again. */
  private @Nullable Seen spare;

  Reader() {}

  /** Returns a reader that wants no news. An absence pays no heed to the given nodes. */
  public static Reader passing(Node... heads) {
    return passing(false, heads);
  }

  /** Returns such a reader that keeps its {@link #findings}. */
  public static Reader noting(Node... heads) {
    return passing(true, heads);
  }

  private static Reader passing(boolean notes, Node[] heads) {
    return new Reader() {
      @Override
      void hint() {}

      @Override
      boolean holds(Node node) {
        return Arrays.asList(heads).contains(node);
      }

      @Override
      boolean stays() {
        return false;
      }

      @Override
      boolean notes() {
        return notes;
      }
    };
  }

  /** Returns what it has read, in order. */
  public final List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Seen at = seen; at != null; at = at.earlier()) {
      findings.add(new Finding(at.reading(), at.value()));
    }
    Collections.reverse(findings);
    return findings;
  }

  /** Hears that a value may have changed. It must not change any group. */
  abstract void hint();

  /** Returns whether a node fills one of its heads, and so cannot block it. */
  abstract boolean holds(Node node);

  boolean stays() {
    return true;
  }

  boolean notes() {
    return stays();
  }

  /** Starts to read again. */
  final void restart() {
    for (Seen at = spare; at != null; at = at.earlier()) {
      if (!at.reading().inUse) {
        at.reading().release();
      }
    }
    spare = seen;
    seen = null;
    for (Seen at = spare; at != null; at = at.earlier()) {
      at.reading().inUse = false;
    }
  }

  /** Returns an earlier reading of the same thing, if there is one. */
  final @Nullable Reading reusable(
      Groups view,
      @Nullable Object key,
      @Nullable Object low,
      @Nullable Object high,
      @Nullable Object[] given) {
    Seen at = spare;
    for (int i = 0; i < REUSED && at != null; i++, at = at.earlier()) {
      if (!at.reading().inUse && at.reading().isOf(view, key, low, high, given)) {
        return at.reading();
      }
    }
    return null;
  }

  /** Returns whether any value is no longer what it was. It asks for news of all of them again. */
  final boolean isOutOfDate() {
    boolean changed = false;
    for (Seen at = seen; at != null; at = at.earlier()) {
      at.reading().inUse = true;
      changed |= !ViewValues.areSame(at.value(), at.reading().valueOrUnknown());
    }
    return changed;
  }

  /** Stops hearing news, until {@link #isOutOfDate} is asked. */
  final void releaseReadings() {
    release(spare);
    release(seen);
    spare = null;
  }

  private static void release(@Nullable Seen newest) {
    for (Seen at = newest; at != null; at = at.earlier()) {
      at.reading().release();
    }
  }
}
