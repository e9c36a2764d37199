package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/** The nodes of one store, chained by the hash of some of their arguments. */
public abstract class HashIndex<N extends Node> extends Chains<N> {
  private final HashSlots<N> slots = new HashSlots<>();

  protected HashIndex() {}

  @Override
  public final @Nullable N first(int hash) {
    return slots.get(hash);
  }

  @Override
  public final void setFirst(int hash, @Nullable N node) {
    slots.put(hash, node);
  }

  /** Makes the node the start of the hash's chain and returns the previous start. */
  public final @Nullable N push(int hash, N node) {
    return slots.put(hash, node);
  }
}
