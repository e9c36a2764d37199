package org.chr4j.runtime.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index whose keys can change, as a binding changes a term.
 *
 * <p>A node whose key has changed stays in its old chain until the index is next read. If its place
 * by age then lies far along the new chain, it waits in an unsorted one until that very chain is
 * read: when a class of variables collapses, most nodes are removed before that.
 */
public abstract class MovableIndex<N extends Node> extends HashIndex<N> {
  private static final int FEWEST_TO_SWEEP = 64;
  private static final int NEAR = 3;

  /** The hash of the chain of those that wait. No key has it. */
  private static final int WAITING = 0;

  /** May hold dead nodes, and repeats. */
  private @Nullable NodeSet astray;

  private int sweepAt;

  private @Nullable Arrivals arrivals;
  private @Nullable N firstWaiting;

  protected MovableIndex() {}

  /** Returns the hash that the node's key has under the present bindings. */
  protected abstract int currentHash(N node);

  protected abstract void setLinkedHash(N node, int hash);

  @Override
  public final @Nullable N first(int hash) {
    mend(hash);
    return super.head(hash);
  }

  @Override
  final @Nullable N head(int hash) {
    return hash == WAITING ? firstWaiting : super.head(hash);
  }

  @Override
  public final void setFirst(int hash, @Nullable N node) {
    if (hash == WAITING) {
      firstWaiting = node;
    } else {
      super.setFirst(hash, node);
    }
  }

  @Override
  final List<N> heads() {
    List<N> heads = super.heads();
    if (firstWaiting != null) {
      heads.add(firstWaiting);
    }
    return heads;
  }

  @Override
  public final @Nullable N after(int hash, N cursor) {
    mend(hash);
    if (isLinked(cursor, hash)) {
      return next(cursor);
    }
    N newer = lastNewer(hash, cursor, super.after(hash, cursor));
    return newer == null ? head(hash) : next(newer);
  }

  @Override
  public final @Nullable N from(int hash, N cursor) {
    mend(hash);
    return super.from(hash, cursor);
  }

  @Override
  public void insert(N node) {
    setLinkedHash(node, currentHash(node));
    super.insert(node);
  }

  @Override
  public final boolean followsBindings() {
    return true;
  }

  @Override
  public boolean noteRebound(N node) {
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

  @Override
  public final void settle() {
    mend(WAITING);
    Arrivals waiting = arrivals;
    arrivals = null;
    if (waiting != null) {
      waiting.all().forEach(this::admit);
    }
  }

  /** Forgets all nodes. Their links stay, for the loops that stand on them. */
  final void clear() {
    slots.clear();
    astray = null;
    arrivals = null;
    firstWaiting = null;
  }

  private void mend(int hash) {
    if (astray != null || arrivals != null) {
      moveFor(hash);
    }
  }

  private void moveFor(int hash) {
    NodeSet rebound = astray;
    astray = null;
    // They are mostly in order of age, so each tends to go to the head of its chain.
    for (int i = 0; rebound != null && i < rebound.size(); i++) {
      move(rebound.get(i), true);
    }
    Arrivals waiting = arrivals;
    if (waiting != null) {
      admit(waiting.take(hash));
      if (waiting.isOverdue()) {
        arrivals = null;
        for (NodeSet nodes : waiting.all()) {
          admit(nodes);
        }
      }
    }
  }

  private void admit(@Nullable NodeSet nodes) {
    if (nodes != null) {
      nodes.normalise();
      // Newest first, so that each insertion starts where the one before it ended.
      for (int i = nodes.size() - 1; i >= 0; i--) {
        move(nodes.get(i), false);
      }
    }
  }

  private void move(TrackedNode tracked, boolean mayWait) {
    @SuppressWarnings("unchecked")
    N node = (N) tracked;
    int hash = node.alive ? currentHash(node) : linkedHash(node);
    if (hash == linkedHash(node)) {
      return;
    }
    detach(node);
    if (mayWait && !belongsNearHead(hash, node)) {
      setLinkedHash(node, WAITING);
      linkBehind(null, node);
      if (arrivals == null) {
        arrivals = new Arrivals();
      }
      arrivals.add(hash, tracked);
    } else {
      setLinkedHash(node, hash);
      super.insert(node);
    }
    // A loop may stand on a dead node whose link leads here.
    tracked.store.trail.moves++;
  }

  private boolean belongsNearHead(int hash, N node) {
    N other = head(hash);
    for (int i = 0; i < NEAR && other != null && other.id > node.id; i++) {
      other = next(other);
    }
    return other == null || other.id < node.id;
  }
}
