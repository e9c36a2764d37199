package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of one store, chained by the hash of some of their arguments. */
public abstract class HashIndex<N extends Node> extends Chains<N> {
  /** The start of each chain. If keys cannot change, reading this is as good as {@link #first}. */
  public final HashSlots<N> slots = new HashSlots<>();

  protected HashIndex() {}

  /** Returns the newest node with the hash. */
  public @Nullable N first(int hash) {
    return head(hash);
  }

  @Override
  @Nullable N head(int hash) {
    return slots.get(hash);
  }

  @Override
  public void setFirst(int hash, @Nullable N node) {
    slots.put(hash, node);
  }

  /** Makes the node the start of the hash's chain and returns the previous start. */
  public final @Nullable N push(int hash, N node) {
    return slots.put(hash, node);
  }

  List<N> heads() {
    return slots.values();
  }

  /** Returns all nodes, oldest first. */
  final List<N> nodes() {
    List<N> nodes = new ArrayList<>();
    for (N first : heads()) {
      for (N node = first; node != null; node = next(node)) {
        nodes.add(node);
      }
    }
    nodes.sort(Node.OLDEST_FIRST);
    return nodes;
  }
}
