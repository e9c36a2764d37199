package org.chr4j.runtime.store;

/** What a store must tell, besides its list, about a node that a rollback brings back. */
public interface Secondary<N extends Node> {
  /** Takes in a node, not yet alive, that may be older than others. */
  void insert(N node);

  /** Returns whether it must hear when a variable in a node is bound or unbound. */
  default boolean followsBindings() {
    return false;
  }

  /** Carries out any moves that it has put off. */
  default void settle() {}

  /** Hears of such a change in a live node; returns whether a loop may have lost its place. */
  default boolean noteRebound(N node) {
    return false;
  }
}
