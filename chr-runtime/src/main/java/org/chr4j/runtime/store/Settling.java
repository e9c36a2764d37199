package org.chr4j.runtime.store;

/** A node finished its first activation. */
final class Settling extends Change {
  private final TrackedNode node;

  Settling(TrackedNode node) {
    this.node = node;
  }

  @Override
  long subjectAge() {
    return node.id;
  }

  @Override
  void flip() {
    node.settled = !node.settled;
    if (node.alive) {
      node.store.reindex(node);
    }
  }
}
