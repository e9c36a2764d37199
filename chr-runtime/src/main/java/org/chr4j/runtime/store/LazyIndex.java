package org.chr4j.runtime.store;

/**
 * An index that costs nothing until a look-up finds its store large. Until then loops go through
 * the store, which has the same order. They go back to that for good if a key cannot be computed,
 * so that it is the guard that raises the error, or does not.
 */
public abstract class LazyIndex<N extends Node> extends MovableIndex<N> {
  private boolean built;
  private boolean failed;

  protected LazyIndex() {}

  /** Returns whether a look-up should use the index, which is built if that is due. */
  public final boolean isReady(Store<N> store) {
    return built || (store.size() > FEW && !failed && build(store));
  }

  /** Takes in a node that has just been stored. */
  public final void add(N node) {
    if (built && rehash(node)) {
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
  final boolean noteRebound(N node) {
    return built && super.noteRebound(node);
  }

  private boolean build(Store<N> store) {
    store.register(this);
    built = true;
    for (N node : store.nodes()) {
      add(node);
    }
    return built;
  }

  private boolean rehash(N node) {
    try {
      setLinkedHash(node, currentHash(node));
    } catch (RuntimeException noKey) {
      built = false;
      failed = true;
    }
    return built;
  }
}
