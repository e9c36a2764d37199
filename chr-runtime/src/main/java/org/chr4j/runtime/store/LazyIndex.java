package org.chr4j.runtime.store;

/**
 * An index that exists only while it pays. Without it loops go through the store, which has the
 * same order. Each look-up earns what such a loop would cost, each new node spends what linking it
 * does, and the balance decides; so either way the cost is within a constant factor of the better
 * choice.
 *
 * <p>If a key cannot be computed the index goes until it has been earned again, so that it is the
 * guard that raises the error, or does not.
 */
public abstract class LazyIndex<N extends Node> extends MovableIndex<N> {
  /** Linking and unlinking a node cost about as much as visiting so many. */
  private static final int UPKEEP = 4;

  /**
   * So many times the size of the store is enough to build the index, and twice that is all it
   * saves.
   */
  private static final int PRICE = 2 * UPKEEP;

  private boolean registered;
  private boolean built;

  private long balance;

  protected LazyIndex() {}

  /** Returns whether a look-up should use the index, which is built if that is due. */
  public final boolean isReady(Store<N> store) {
    long size = store.size();
    if (size <= FEW) {
      return false;
    }
    balance = Math.min(Math.max(balance, 0) + size, 2 * PRICE * size);
    return built || (balance > PRICE * size && build(store));
  }

  /**
   * Does the same for a look-up whose order or errors depend on the answer, which the balance must
   * not sway.
   */
  public final boolean require(Store<N> store) {
    balance = 2L * PRICE * store.size();
    return isReady(store);
  }

  /** Takes in a node that has just been stored. */
  public final void add(N node) {
    balance -= UPKEEP;
    if (built && balance < 0) {
      drop();
    } else if (built && rehash(node)) {
      linkBehind(null, node);
    }
  }

  /** Lets go of a node. */
  public final void remove(N node) {
    if (built) {
      detach(node);
    }
  }

  @Override
  public final void insert(N node) {
    if (built && rehash(node)) {
      super.insert(node);
    }
  }

  @Override
  public final boolean noteRebound(N node) {
    // A loop may still be going along the chains of an index that has been dropped.
    return !built || super.noteRebound(node);
  }

  private boolean build(Store<N> store) {
    if (!registered) {
      store.register(this);
      registered = true;
    }
    built = true;
    store.trail.moves++;
    for (N node : store.nodes()) {
      if (built && rehash(node)) {
        linkBehind(null, node);
      }
    }
    return built;
  }

  private void drop() {
    built = false;
    clear();
  }

  private boolean rehash(N node) {
    try {
      setLinkedHash(node, currentHash(node));
    } catch (RuntimeException noKey) {
      drop();
      balance = 0;
    }
    return built;
  }
}
