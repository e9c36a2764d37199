package org.chr4j.runtime.store;

/** What a store must tell, besides its list, about a node that a rollback brings back. */
public interface Secondary<N extends Node> {
  /** Takes in a node, not yet alive, that may be older than others. */
  void insert(N node);
}
