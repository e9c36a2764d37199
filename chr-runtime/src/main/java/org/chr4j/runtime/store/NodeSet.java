package org.chr4j.runtime.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nodes gathered from variables, to be re-indexed or woken. */
public final class NodeSet {
  private static final TrackedNode[] NONE = {};
  private static final int FEW = 12;

  private TrackedNode[] nodes = NONE;
  private int size;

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

  /** Returns the live nodes in a range of an array. */
  public static NodeSet aliveAmong(TrackedNode[] nodes, int from, int to) {
    NodeSet alive = new NodeSet();
    alive.addLive(nodes, from, to);
    return alive;
  }

  /** Adds the nodes of another set, and normalises this one. */
  public void merge(NodeSet other) {
    if (other.size > 0) {
      addLive(other.nodes, 0, other.size);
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
    addLive(cell.watchers, 0, cell.watcherCount);
  }

  private void addLive(TrackedNode[] source, int from, int to) {
    reserve(to - from);
    for (int i = from; i < to; i++) {
      if (source[i].alive) {
        nodes[size++] = source[i];
      }
    }
  }

  void dropDead() {
    int count = size;
    size = 0;
    addLive(nodes, 0, count);
  }

  /** Sorts the nodes by age and drops repeats. */
  public void normalise() {
    if (isNormal()) {
      return;
    }
    if (size > FEW) {
      Arrays.sort(nodes, 0, size, Node.OLDEST_FIRST);
    } else {
      sortByInsertion();
    }
    int kept = 1;
    for (int i = 1; i < size; i++) {
      if (nodes[i] != nodes[kept - 1]) {
        nodes[kept++] = nodes[i];
      }
    }
    size = kept;
  }

  private void sortByInsertion() {
    for (int sorted = 1; sorted < size; sorted++) {
      TrackedNode node = nodes[sorted];
      int place = sorted;
      for (; place > 0 && nodes[place - 1].id > node.id; place--) {
        nodes[place] = nodes[place - 1];
      }
      nodes[place] = node;
    }
  }

  /** Tells the indexes of each live node that its keys may have changed. */
  public void reindex() {
    for (int i = 0; i < size; i++) {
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
