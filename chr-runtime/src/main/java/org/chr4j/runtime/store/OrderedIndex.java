package org.chr4j.runtime.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one store, sorted by a rank among those with one hash. A look-up asks for a range of
 * ranks and for a least <i>reach</i>, such as the intervals that start by a time and end after it.
 *
 * <p>It is built when a look-up first meets a long chain. While some node has no rank, look-ups
 * take the chain, so the order of partners depends on the state alone.
 */
public abstract class OrderedIndex<N extends Node> implements Secondary<N> {
  private final HashSlots<TreeEntry> roots = new HashSlots<>();
  private boolean built;
  private int unranked;

  protected OrderedIndex() {}

  protected abstract int hash(N node);

  /** In an index of values, those that are null are set apart below every range. */
  protected long rank(N node) {
    return value(node) == null ? Long.MIN_VALUE : 0;
  }

  /** Returns the {@link Comparable} to sort by, in an index that has no ranks. */
  protected @Nullable Object value(N node) {
    return null;
  }

  protected long reach(N node) {
    return 0;
  }

  /** Returns the node's entry, which it keeps when it is removed. */
  protected abstract @Nullable TreeEntry entry(N node);

  protected abstract void setEntry(N node, @Nullable TreeEntry entry);

  /** Builds the index if it must; returns whether it holds every node. */
  public final boolean isReady(Store<N> store) {
    if (!built) {
      built = true;
      store.register(this);
      for (N node : store.nodes()) {
        insert(node);
      }
    }
    return unranked == 0;
  }

  @Override
  public final void insert(N node) {
    if (built) {
      link(node);
    }
  }

  /** Lets go of a node. */
  public final void remove(N node) {
    if (built) {
      unlink(entry(node));
    }
  }

  /** Returns the first node of a range, going up or down. */
  public final @Nullable N first(int hash, long low, long high, long leastReach, boolean up) {
    TreeEntry found =
        TreeEntry.seek(
            roots.get(hash), up ? low : high, null, up ? Long.MAX_VALUE : 0, leastReach, up);
    return within(found, low, high);
  }

  /**
   * Returns the node of a range that comes after one that it has given, which may be dead by now.
   */
  public final @Nullable N after(N cursor, long low, long high, long leastReach, boolean up) {
    return within(next(cursor, leastReach, up), low, high);
  }

  /** Returns where a loop goes on that was busy with the cursor. */
  public final @Nullable N from(N cursor, long low, long high, long leastReach, boolean up) {
    return cursor.alive ? cursor : after(cursor, low, high, leastReach, up);
  }

  /** Returns the first node between two values, of which null leaves that end open. */
  public final @Nullable N first(
      int hash, @Nullable Object low, @Nullable Object high, long leastReach, boolean up) {
    Object start = up ? low : high;
    long rank = start != null ? 0 : up ? -1 : 1;
    try {
      return before(
          TreeEntry.seek(roots.get(hash), rank, start, up ? Long.MAX_VALUE : 0, leastReach, up),
          up ? high : low,
          up);
    } catch (RuntimeException incomparable) {
      // The guard raises it again, if it gets that far.
      return first(hash, 0L, 0L, leastReach, up);
    }
  }

  /** Returns the node between two values that comes after one that it has given. */
  public final @Nullable N after(
      N cursor, @Nullable Object low, @Nullable Object high, long leastReach, boolean up) {
    TreeEntry next = next(cursor, leastReach, up);
    try {
      return before(next, up ? high : low, up);
    } catch (RuntimeException incomparable) {
      return before(next, null, up);
    }
  }

  /** Returns where a loop between two values goes on that was busy with the cursor. */
  public final @Nullable N from(
      N cursor, @Nullable Object low, @Nullable Object high, long leastReach, boolean up) {
    return cursor.alive ? cursor : after(cursor, low, high, leastReach, up);
  }

  /** Returns whether a loop that stands on the cursor can no longer come to the other node. */
  public final boolean hasPassed(N cursor, N other, boolean up) {
    TreeEntry entry = entry(other);
    return entry == null || entry.precedes(Objects.requireNonNull(entry(cursor))) == up;
  }

  private @Nullable TreeEntry next(N cursor, long leastReach, boolean up) {
    TreeEntry entry = Objects.requireNonNull(entry(cursor));
    return cursor.alive
        ? entry.next(leastReach, up)
        : TreeEntry.seek(roots.get(entry.hash), entry.rank, entry.value, cursor.id, leastReach, up);
  }

  private void link(N node) {
    TreeEntry entry = entry(node);
    try {
      if (entry == null) {
        entry = new TreeEntry(node, hash(node), rank(node), value(node), reach(node));
        setEntry(node, entry);
      }
      roots.put(entry.hash, entry.join(roots.get(entry.hash)));
    } catch (RuntimeException noRank) {
      setEntry(node, null);
      unranked++;
    }
  }

  private @Nullable N before(@Nullable TreeEntry entry, @Nullable Object end, boolean up) {
    int order = entry == null || entry.value == null || end == null ? 0 : entry.compareValue(end);
    return (up ? order > 0 : order < 0) ? null : within(entry, 0, 0);
  }

  private void unlink(@Nullable TreeEntry entry) {
    if (entry == null) {
      unranked--;
    } else {
      roots.put(entry.hash, entry.leave(Objects.requireNonNull(roots.get(entry.hash))));
    }
  }

  @SuppressWarnings("unchecked")
  private @Nullable N within(@Nullable TreeEntry entry, long low, long high) {
    return entry == null || entry.rank < low || entry.rank > high ? null : (N) entry.node;
  }
}
