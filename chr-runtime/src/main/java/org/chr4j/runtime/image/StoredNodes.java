package org.chr4j.runtime.image;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ObjIntConsumer;
import org.chr4j.runtime.store.Node;

/** Goes through the nodes of all the stores, oldest first. */
public final class StoredNodes {
  private static final class Cursor implements Comparable<Cursor> {
    final int kind;
    final Iterator<? extends Node> rest;
    Node node;

    Cursor(int kind, Iterator<? extends Node> rest) {
      this.kind = kind;
      this.rest = rest;
      this.node = rest.next();
    }

    @Override
    public int compareTo(Cursor other) {
      return Long.compare(node.id, other.node.id);
    }
  }

  private final List<List<? extends Node>> byKind = new ArrayList<>();

  /** Takes the nodes that are stored now. */
  public StoredNodes(Catalogue catalogue) {
    catalogue.kinds.forEach(kind -> byKind.add(kind.store().nodes()));
  }

  /** Returns how many there are. */
  public int size() {
    return byKind.stream().mapToInt(List::size).sum();
  }

  /** Passes on each, with the number of its kind. */
  public void forEach(ObjIntConsumer<Node> action) {
    PriorityQueue<Cursor> cursors = new PriorityQueue<>();
    for (int kind = 0; kind < byKind.size(); kind++) {
      if (!byKind.get(kind).isEmpty()) {
        cursors.add(new Cursor(kind, byKind.get(kind).iterator()));
      }
    }
    for (Cursor cursor; (cursor = cursors.poll()) != null; ) {
      long limit = cursors.isEmpty() ? Long.MAX_VALUE : cursors.element().node.id;
      action.accept(cursor.node, cursor.kind);
      while (cursor.rest.hasNext()) {
        cursor.node = cursor.rest.next();
        if (cursor.node.id > limit) {
          cursors.add(cursor);
          break;
        }
        action.accept(cursor.node, cursor.kind);
      }
    }
  }
}
