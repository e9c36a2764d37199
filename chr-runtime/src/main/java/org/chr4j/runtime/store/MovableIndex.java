package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/**
 * An index whose keys can change, as a binding changes a term.
 *
 * <p>A node whose key has changed stays in its old chain until the index is next read. Finding its
 * place by age means a walk along the new chain, and many a node is removed before that is needed.
 */
public abstract class MovableIndex<N extends Node> extends HashIndex<N> {
  private static final int FEWEST_TO_SWEEP = 64;
  private static final int FEWEST_FOR_FINGERS = 8;
  private static final int FINGER_BITS = 8;

  /** May hold dead nodes, and repeats. */
  private @Nullable NodeSet astray;

  private int sweepAt;

  /** A finger for each of many chains, since merging classes of variables feeds them in turn. */
  private @Nullable Node @Nullable [] fingers;

  protected MovableIndex() {}

  /** Returns the hash that the node's key has under the present bindings. */
  protected abstract int currentHash(N node);

  protected abstract void setLinkedHash(N node, int hash);

  @Override
  public final @Nullable N first(int hash) {
    mend();
    return head(hash);
  }

  @Override
  public final @Nullable N after(int hash, N cursor) {
    mend();
    if (isLinked(cursor, hash)) {
      return next(cursor);
    }
    N newer = lastNewer(hash, cursor, super.after(hash, cursor));
    return newer == null ? head(hash) : next(newer);
  }

  @Override
  public final @Nullable N from(int hash, N cursor) {
    mend();
    return super.from(hash, cursor);
  }

  @Override
  final void insert(N node) {
    setLinkedHash(node, currentHash(node));
    super.insert(node);
  }

  /** Notes that a live node's key may have changed; returns whether it belongs in another chain. */
  final boolean noteRebound(N node) {
    if (linkedHash(node) == currentHash(node)) {
      return false;
    }
    if (astray == null) {
      astray = new NodeSet();
      sweepAt = FEWEST_TO_SWEEP;
    } else if (astray.size() == sweepAt) {
      astray.dropDead();
      astray.normalise();
      sweepAt = 2 * astray.size() + FEWEST_TO_SWEEP;
    }
    astray.add((TrackedNode) node);
    return true;
  }

  private void mend() {
    if (astray != null) {
      move(astray);
    }
  }

  @SuppressWarnings("unchecked")
  private void move(NodeSet nodes) {
    astray = null;
    nodes.dropDead();
    nodes.normalise();
    if (fingers == null && nodes.size() > FEWEST_FOR_FINGERS) {
      fingers = new Node[1 << FINGER_BITS];
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      N node = (N) nodes.get(i);
      int hash = currentHash(node);
      if (hash != linkedHash(node)) {
        detach(node);
        setLinkedHash(node, hash);
        int slot = Hashing.slot(hash, Integer.SIZE - FINGER_BITS);
        if (fingers != null) {
          finger = (N) fingers[slot];
        }
        super.insert(node);
        if (fingers != null) {
          fingers[slot] = finger;
        }
      }
    }
  }
}
