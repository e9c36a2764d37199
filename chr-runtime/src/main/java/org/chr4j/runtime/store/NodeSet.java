package org.chr4j.runtime.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nodes gathered from variables, to be re-indexed or woken. */
public final class NodeSet {
  private static final TrackedNode[] NONE = {};

  private TrackedNode[] nodes = NONE;
  private int size;
  private boolean borrowed;

  /**
   * A variable whose watchers, those there at the given time, are to be woken after these nodes.
   */
  private @Nullable Cell crowd;

  private long crowdTime;

  /** Makes an empty set. */
  public NodeSet() {}

  /** Returns the live constraints that watch a variable, normalised. */
  public static NodeSet watching(Cell cell) {
    NodeSet watchers = new NodeSet();
    watchers.addWatchers(cell);
    watchers.normalise();
    return watchers;
  }

  /**
   * Returns the watchers of a bound variable, dead ones perhaps included, for reading only. They
   * are mostly in order already, and then the variable's own array serves until {@link #detach}.
   */
  public static NodeSet viewing(Cell cell) {
    NodeSet view = new NodeSet();
    view.nodes = cell.watchers;
    view.size = cell.watcherCount;
    view.borrowed = true;
    return view.isNormal() ? view : watching(cell);
  }

  /** Returns this set, made safe to keep past a choice, whose branches reuse a variable's array. */
  public NodeSet detach() {
    if (borrowed) {
      nodes = toArray(size);
      borrowed = false;
    }
    return this;
  }

  /** Adds the nodes of another set, and normalises this one. */
  public void merge(NodeSet other) {
    if (other.size > 0) {
      reserve(other.size);
      System.arraycopy(other.nodes, 0, nodes, size, other.size);
      size += other.size;
      normalise();
    }
  }

  /**
   * Has a variable's watchers follow these nodes. When a class of aliases collapses, most of them
   * are gone by then, and listing them for each merge would take quadratic time.
   */
  public void thenWake(Cell variable) {
    crowd = variable;
    crowdTime = variable.trail.clock;
  }

  /** Returns whether {@link #sequel} may have more to wake. */
  public boolean hasSequel() {
    return crowd != null;
  }

  /** Returns the nodes to wake after these. If their variable is bound, that has woken them. */
  public NodeSet sequel() {
    NodeSet rest = new NodeSet();
    if (crowd != null && !crowd.isBound()) {
      NodeSet all = watching(crowd);
      for (int i = 0; i < all.size && all.nodes[i].id <= crowdTime; i++) {
        if (Arrays.binarySearch(nodes, 0, size, all.nodes[i], Node.OLDEST_FIRST) < 0) {
          rest.add(all.nodes[i]);
        }
      }
      if (2 * all.size < crowd.watcherCount) {
        crowd.sweep();
      }
    }
    return rest;
  }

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
    if (isNormal()) {
      return;
    }
    Arrays.sort(nodes, 0, size, Node.OLDEST_FIRST);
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
    move();
  }

  /** Does what {@link #reindex} does, for a set that is normalised. */
  public void move() {
    // Newest first, so that each insertion starts where the one before it ended.
    for (int i = size - 1; i >= 0; i--) {
      if (nodes[i].alive) {
        nodes[i].store.reindex(nodes[i]);
      }
    }
  }

  TrackedNode[] toArray(int capacity) {
    // Arrays.copyOf would make the array by reflection.
    TrackedNode[] copy = new TrackedNode[capacity];
    System.arraycopy(nodes, 0, copy, 0, size);
    return copy;
  }

  private void reserve(int extra) {
    if (size + extra > nodes.length) {
      nodes = toArray(Math.max(size + extra, 2 * size));
    }
  }

  private boolean isNormal() {
    int sorted = 1;
    while (sorted < size && nodes[sorted - 1].id < nodes[sorted].id) {
      sorted++;
    }
    return sorted >= size;
  }
}
