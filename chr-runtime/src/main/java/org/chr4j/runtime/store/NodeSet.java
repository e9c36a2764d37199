package org.chr4j.runtime.store;

import java.util.Arrays;

/** Nodes gathered from variables, to be re-indexed or woken. */
public final class NodeSet {
  private static final TrackedNode[] NONE = {};

  private TrackedNode[] nodes = NONE;
  private int size;

  /** Makes an empty set. */
  public NodeSet() {}

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns a node; after {@link #normalise} the oldest is first. */
  public TrackedNode get(int index) {
    return nodes[index];
  }

  /** Adds a node. */
  public void add(TrackedNode node) {
    reserve(1);
    nodes[size++] = node;
  }

  /** Adds the live constraints that watch a variable. */
  public void addWatchers(Cell cell) {
    reserve(cell.watcherCount);
    for (int i = 0; i < cell.watcherCount; i++) {
      TrackedNode node = cell.watchers[i];
      if (node.alive) {
        nodes[size++] = node;
      }
    }
  }

  /** Sorts the nodes by age and drops repeats. */
  public void normalise() {
    if (size < 2) {
      return;
    }
    Arrays.sort(nodes, 0, size, TrackedNode.OLDEST_FIRST);
    int kept = 1;
    for (int i = 1; i < size; i++) {
      if (nodes[i] != nodes[kept - 1]) {
        nodes[kept++] = nodes[i];
      }
    }
    size = kept;
  }

  /** Normalises the set and moves each live node to the index chains of its present keys. */
  public void reindex() {
    normalise();
    // Newest first, so that each insertion starts where the one before it ended.
    for (int i = size - 1; i >= 0; i--) {
      if (nodes[i].alive) {
        nodes[i].store.reindex(nodes[i]);
      }
    }
  }

  TrackedNode[] toArray(int capacity) {
    return Arrays.copyOf(nodes, capacity);
  }

  private void reserve(int extra) {
    if (size + extra > nodes.length) {
      nodes = Arrays.copyOf(nodes, Math.max(size + extra, 2 * size));
    }
  }
}
