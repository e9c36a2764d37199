package org.chr4j.runtime.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/** Finds the stored facts of one kind by their records. It may hold nodes that have since died. */
final class Directory {
  private final Map<Object, Deque<Node>> byRecord = new HashMap<>();

  /** The record of a fact with variables changes with the bindings. */
  private final List<Node> changeable = new ArrayList<>();

  /** A user's record is made only when somebody asks. */
  private final Deque<Node> unsorted;

  private int size;

  Directory(List<? extends Node> oldestFirst) {
    unsorted = new ArrayDeque<>(oldestFirst);
    size = unsorted.size();
  }

  static Object recordOf(Fact fact) {
    return ((HasRecord<?>) fact).toRecord();
  }

  void add(Node node) {
    unsorted.add(node);
    size++;
  }

  int size() {
    return size;
  }

  /** Returns the oldest stored fact with the record. No rollback may be pending. */
  @Nullable Fact find(Object record) {
    for (Node node; (node = unsorted.peek()) != null; unsorted.remove()) {
      if (node.alive && Cells.occurIn(node.toTerm())) {
        changeable.add(node);
      } else if (node.alive) {
        byRecord.computeIfAbsent(recordOf(factOf(node)), key -> new ArrayDeque<>(1)).add(node);
      }
    }
    Deque<Node> equal = byRecord.getOrDefault(record, new ArrayDeque<>(0));
    while (!equal.isEmpty() && !equal.getFirst().alive) {
      equal.remove();
    }
    Node oldest = equal.peek();
    for (Node node : changeable) {
      if (node.alive
          && (oldest == null || node.id < oldest.id)
          && recordOf(factOf(node)).equals(record)) {
        oldest = node;
      }
    }
    return oldest == null ? null : factOf(oldest);
  }

  private static Fact factOf(Node node) {
    return (Fact) Objects.requireNonNull(node.origin());
  }
}
