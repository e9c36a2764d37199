package org.chr4j.runtime.store;

/** A node died, but stays in its list for as long as a rollback could bring it back. */
final class Hiding extends Change {
  final Store<?> store;
  final Node node;

  Hiding(Store<?> store, Node node) {
    this.store = store;
    this.node = node;
  }

  @Override
  long subjectAge() {
    return node.id;
  }

  @Override
  void flip() {
    node.alive = !node.alive;
  }
}
