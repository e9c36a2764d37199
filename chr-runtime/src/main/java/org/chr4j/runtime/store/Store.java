package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All stored constraints of one name and arity, newest first. Generated subclasses run rules. */
public abstract class Store<N extends Node> extends Chains<N> {
  protected final Trail trail;
  private final String name;
  private final int arity;
  private @Nullable N newest;

  /** No node is newer than this. */
  private long newestId;

  private int size;
  private List<Secondary<N>> indexes = List.of();

  private boolean hasMovableIndex;
  private boolean followed;

  /** If set, it finds all nodes, and the list only has to hold those that a rollback must find. */
  private @Nullable HashIndex<N> census;

  protected Store(Trail trail, String name, int arity) {
    this.trail = trail;
    this.name = name;
    this.arity = arity;
  }

  /** Takes a node out of the store and its indexes without recording that. */
  protected abstract void unlink(N node);

  /**
   * Tries a node's occurrences from the given one on; returns false if the stack is unwinding. A
   * store overrides this unless its nodes have none to come back to.
   */
  public boolean resume(N node, int occurrence, int depth) {
    return true;
  }

  /** Returns the constraint's name as rules write it. */
  public final String name() {
    return name;
  }

  /** Returns the constraint's number of arguments. */
  public final int arity() {
    return arity;
  }

  /**
   * Returns the node stored last. After {@link #findThrough}, the list from there has only the
   * nodes newer than the outermost mark for certain.
   */
  public final @Nullable N newest() {
    return newest;
  }

  /** Returns the number of nodes, in a store that some loop looks at. */
  public final int size() {
    return size;
  }

  /** Returns the nodes, oldest first. */
  public List<N> nodes() {
    if (census != null) {
      return census.nodes();
    }
    List<N> nodes = listedSince(0);
    Collections.reverse(nodes);
    return nodes;
  }

  /**
   * Returns the nodes stored since a time, in no fixed order. Before the outermost mark, some may
   * be missing.
   */
  public List<N> newerThan(long time) {
    return listedSince(time);
  }

  private List<N> listedSince(long time) {
    List<N> nodes = new ArrayList<>();
    for (N node = newest; node != null && node.id > time; node = next(node)) {
      if (node.alive) {
        nodes.add(node);
      }
    }
    return nodes;
  }

  /** Returns whether one of its nodes is still stored. */
  protected boolean holds(Node node) {
    return node.alive;
  }

  /** Returns a number that is no less than that of its nodes, and not far above. */
  protected int bound() {
    return size;
  }

  /** Views a node that came from this store as one of its own. */
  @SuppressWarnings("unchecked")
  public final N cast(Node node) {
    return (N) node;
  }

  /** Tries all occurrences of one of this store's nodes again. */
  public final boolean wake(Node node, int depth) {
    trail.lastWake = trail.clock;
    return resume(cast(node), 0, depth);
  }

  /** Removes one of this store's nodes. */
  public void evict(Node node) {
    noteRemoval(node);
    unlink(cast(node));
  }

  /** Trails a removal, if there is a mark that would bring the node back. */
  protected final void noteRemoval(Node node) {
    if (node.id < trail.boundary) {
      trail.record(new Removal(this, node));
    }
  }

  /**
   * Removes a node from a store in which no loop looks. It stays in the list until the newest mark
   * is committed, which makes backtracking cheap.
   */
  protected final void hide(TrackedNode node) {
    if (node.id < trail.boundary && !followed) {
      node.alive = false;
      trail.log.add(node);
    } else {
      noteRemoval(node);
      delist(cast(node));
    }
  }

  protected final void register(Secondary<N> index) {
    if (indexes.isEmpty()) {
      indexes = new ArrayList<>(4);
    }
    indexes.add(index);
    hasMovableIndex |= index.followsBindings();
    trail.hasMovableIndex |= hasMovableIndex;
  }

  /**
   * Notes that no loop scans this store, so that an index can stand in for its list. The list is
   * then cut between calls, and removing an old node touches no strangers, which would miss the
   * cache.
   */
  protected final void findThrough(HashIndex<N> index) {
    census = index;
  }

  /**
   * Has {@link #newerThan} miss nothing from now on, and tells of each old node that comes back.
   */
  protected void follow(Secondary<N> follower) {
    if (census != null) {
      List<N> all = census.nodes();
      census = null;
      newest = null;
      for (N node : all) {
        node.older = newest;
        node.newer = null;
        if (newest != null) {
          newest.newer = node;
        }
        newest = node;
        newestId = Math.max(newestId, node.id);
      }
    }
    followed = true;
    register(follower);
  }

  /** Gives a new node its age and puts it at the young end. */
  protected final void enlist(N node) {
    N older = newest;
    if (census != null && newestId < trail.outermost) {
      older = null;
    }
    node.id = trail.nextId();
    newestId = node.id;
    size++;
    node.alive = true;
    node.older = older;
    if (older != null) {
      older.newer = node;
    }
    newest = node;
  }

  /** Notes that a node has tried all its occurrences. */
  protected final void settle(TrackedNode node) {
    if (!node.settled) {
      Change change = new Settling(node);
      change.flip();
      if (node.id < trail.boundary) {
        trail.record(change);
      }
    }
  }

  /** Makes a node the youngest, if no mark needs it as it was. Its keys must not change. */
  protected final boolean renew(N node) {
    if (node.id < trail.boundary) {
      return false;
    }
    if (node == newest) {
      node.id = trail.nextId();
      newestId = node.id;
    } else {
      delist(node);
      enlist(node);
    }
    return true;
  }

  protected final void delist(N node) {
    Node newer = node.newer;
    N older = next(node);
    size--;
    node.alive = false;
    if (node == newest) {
      newest = older;
    } else if (newer != null) {
      newer.older = older;
      // A dead node that is still referred to must not keep its successors from the collector.
      node.newer = null;
    }
    if (older != null) {
      older.newer = newer;
    }
  }

  final void drop(Node node) {
    unlink(cast(node));
  }

  /** Takes out what was stored since a mark. */
  protected void dropNewerThan(long time) {
    for (N node = newestId > time ? newest : null; node != null && node.id > time; node = newest) {
      unlink(node);
    }
  }

  /** Puts back what a rollback took out, for a search that returns to that state. */
  protected void redo(Node node) {
    restore(node);
  }

  final void restore(Node node) {
    if (census != null && node.id < trail.outermost) {
      node.older = null;
    } else {
      if (census != null && newest != null && newest.id < trail.outermost) {
        newest = null;
      }
      insert(cast(node));
      newestId = Math.max(newestId, node.id);
    }
    for (int i = 0; i < indexes.size(); i++) {
      indexes.get(i).insert(cast(node));
    }
    size++;
    node.alive = true;
  }

  final void settleIndexes() {
    indexes.forEach(Secondary::settle);
  }

  final void reindex(Node node) {
    for (int i = 0; hasMovableIndex && i < indexes.size(); i++) {
      if (indexes.get(i).noteRebound(cast(node))) {
        trail.moves++;
      }
    }
  }

  @Override
  final @Nullable N head(int hash) {
    return newest;
  }

  @Override
  public final void setFirst(int hash, @Nullable N node) {
    newest = node;
  }

  @Override
  @SuppressWarnings("unchecked")
  protected final @Nullable N next(N node) {
    return (N) node.older;
  }

  @Override
  @SuppressWarnings("unchecked")
  protected final @Nullable N previous(N node) {
    return (N) node.newer;
  }

  @Override
  protected final void setNext(N node, @Nullable N next) {
    node.older = next;
  }

  @Override
  protected final void setPrevious(N node, @Nullable N previous) {
    node.newer = previous;
  }

  @Override
  protected final int linkedHash(N node) {
    return 0;
  }
}
