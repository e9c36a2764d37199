package org.chr4j.runtime.engine;

import org.chr4j.runtime.store.NodeSet;

/** Constraints that have still to be woken. */
final class Waking extends Continuation {
  private final NodeSet nodes;
  private final int from;

  Waking(NodeSet nodes, int from) {
    this.nodes = nodes;
    this.from = from;
  }

  @Override
  public boolean run(Engine engine) {
    return engine.wake(nodes, from, 0);
  }
}
