package org.chr4j.runtime.engine;

import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.Store;

/** The occurrences that a stored constraint has still to try. */
public final class Activation<N extends Node> extends Continuation {
  private final Store<N> store;
  private final N node;
  private final int occurrence;

  /** Goes on at the given occurrence. */
  public Activation(Store<N> store, N node, int occurrence) {
    this.store = store;
    this.node = node;
    this.occurrence = occurrence;
  }

  @Override
  public boolean run(Engine engine) {
    return !node.alive || store.resume(node, occurrence, 0);
  }

  @Override
  public boolean isSpent() {
    return !node.alive;
  }
}
