package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/**
 * Doubly linked chains of nodes, one per hash, each sorted newest first.
 *
 * <p>The order is the same however a state was reached. That keeps the cursors of suspended loops
 * meaningful across backtracking, and makes a failed call leave no mark on the choice of partners.
 * Adding at the young end and unlinking are generated per index; this class has the rarer moves.
 */
public abstract class Chains<N extends Node> implements Secondary<N> {
  /** Walking so many nodes is cheaper than keeping an index that could skip them. */
  public static final int FEW = 8;

  /** The node inserted last: runs of insertions come in order, so the next one starts here. */
  private @Nullable N finger;

  protected Chains() {}

  /** Returns the start of the hash's chain. */
  abstract @Nullable N head(int hash);

  /** Makes the node the start of the hash's chain; null empties it. */
  public abstract void setFirst(int hash, @Nullable N node);

  protected abstract @Nullable N next(N node);

  protected abstract @Nullable N previous(N node);

  protected abstract void setNext(N node, @Nullable N next);

  protected abstract void setPrevious(N node, @Nullable N previous);

  /** Returns the hash under which the node is, or was last, linked. */
  protected abstract int linkedHash(N node);

  /** Returns where a loop over the hash's chain goes on, which has finished with the cursor. */
  public @Nullable N after(int hash, N cursor) {
    N older = next(cursor);
    while (older != null && !older.alive) {
      older = next(older);
    }
    return older;
  }

  /** Returns where a loop over the hash's chain goes on, which was busy with the cursor. */
  public @Nullable N from(int hash, N cursor) {
    return isLinked(cursor, hash) ? cursor : after(hash, cursor);
  }

  /** Returns whether more than a {@link #FEW} nodes are in a chain from this one on. */
  public final boolean isLong(@Nullable N first) {
    N node = first;
    for (int i = 0; i < FEW && node != null; i++) {
      node = next(node);
    }
    return node != null;
  }

  /** Returns whether more than a {@link #FEW} nodes in a chain are older than an age. */
  public final boolean isLong(@Nullable N first, long age) {
    N node = first;
    while (node != null && node.id >= age) {
      node = next(node);
    }
    return isLong(node);
  }

  /**
   * Walks a chain of these beside one of another store, for so many steps at most. Returns a
   * positive number if the other ends first, a negative one if it does not, and 0 if neither has
   * ended.
   */
  public final <M extends Node> int outlasts(
      @Nullable N first, Chains<M> rivals, @Nullable M rivalFirst, int steps) {
    N own = first;
    M rival = rivalFirst;
    for (int i = 0; i < steps && own != null && rival != null; i++) {
      own = next(own);
      rival = rivals.next(rival);
    }
    return own == null ? -1 : rival == null ? 1 : 0;
  }

  /** Unlinks a node. Generated code has faster copies of this. */
  public final void detach(N node) {
    join(linkedHash(node), previous(node), next(node));
    setPrevious(node, null);
  }

  /** Links a node, not yet alive, at the place that its age gives it. */
  @Override
  public void insert(N node) {
    N newer = lastNewer(linkedHash(node), node, next(node));
    linkBehind(newer, node);
    if (newer != null) {
      finger = node;
    }
  }

  /** Links a node behind another, or with null at the head of its chain. */
  final void linkBehind(@Nullable N newer, N node) {
    int hash = linkedHash(node);
    N older = newer == null ? head(hash) : next(newer);
    join(hash, newer, node);
    join(hash, node, older);
  }

  private void join(int hash, @Nullable N newer, @Nullable N older) {
    if (newer == null) {
      setFirst(hash, older);
    } else {
      setNext(newer, older);
    }
    if (older != null) {
      setPrevious(older, newer);
    }
  }

  /** Finds the oldest node of the chain that is newer than the given one, which is not in it. */
  final @Nullable N lastNewer(int hash, N node, @Nullable N olderHint) {
    N newest = head(hash);
    if (newest == null || newest.id < node.id) {
      return null;
    }
    if (olderHint != null && isLinked(olderHint, hash) && olderHint.id < node.id) {
      N newer = previous(olderHint);
      while (newer != null && newer.id < node.id) {
        newer = previous(newer);
      }
      return newer;
    }
    // An older finger is no use: a store may have cut it off its list.
    N newer = finger != null && isLinked(finger, hash) && finger.id > node.id ? finger : newest;
    N candidate = next(newer);
    while (candidate != null && candidate.id > node.id) {
      newer = candidate;
      candidate = next(candidate);
    }
    return newer;
  }

  final boolean isLinked(N node, int hash) {
    return node.alive && linkedHash(node) == hash;
  }
}
