package org.chr4j.runtime.store;

/** A node left its store. */
final class Removal extends Change {
  final Store<?> store;
  final Node node;

  Removal(Store<?> store, Node node) {
    this.store = store;
    this.node = node;
  }

  @Override
  long subjectAge() {
    return node.id;
  }

  @Override
  void flip() {
    if (node.alive) {
      store.drop(node);
    } else {
      store.restore(node);
    }
  }
}
