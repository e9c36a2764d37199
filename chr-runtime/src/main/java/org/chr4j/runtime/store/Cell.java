package org.chr4j.runtime.store;

import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** A logical variable of one context, with the constraints that its binding would wake. */
public final class Cell extends Var {
  private static final TrackedNode[] NOBODY = {};
  private static final int CROWD = 32;
  private static final int FIRST_CAPACITY = 4;

  final Trail trail;

  /** Why it is bound, in the modes that need to know. */
  @Nullable Object reason;

  /** May hold dead nodes. Appended to or replaced, so the array and a length restore a state. */
  TrackedNode[] watchers = NOBODY;

  int watcherCount;

  /** Whether the watchers have ever been out of the order of age, or repeated. */
  private boolean shuffled;

  boolean overlooked;

  /** The mark for which the watchers were last trailed. */
  long savedAt;

  /** Java code can hold on to it past a rollback, so it counts as older than every mark. */
  private final boolean external;

  Cell(Trail trail, @Nullable String name, long id, boolean external) {
    super(name, id);
    this.trail = trail;
    this.external = external;
    this.savedAt = age();
  }

  /** Returns whether Java code made it. */
  public boolean isExternal() {
    return external;
  }

  long age() {
    return external ? 0 : id();
  }

  /** Returns why the variable is bound, in the modes that need to know. */
  public @Nullable Object reason() {
    return reason;
  }

  /** Binds an unbound variable where bindings need no reasons. The caller sees to its watchers. */
  public void assign(Term value) {
    if (age() < trail.boundary) {
      trail.log.add(this);
    }
    setBinding(value);
  }

  /** Binds the variable, or unbinds it. The caller sees to its watchers. */
  public void assign(@Nullable Term newValue, @Nullable Object newReason) {
    if (age() < trail.boundary) {
      trail.record(new Assignment(this));
    }
    set(newValue, newReason);
  }

  /** Returns whether a constraint, perhaps a dead one, watches the variable. */
  public boolean isWatched() {
    return watcherCount > 0;
  }

  /** Returns whether a constraint that others ask about may hold it without being a watcher. */
  public boolean isOverlooked() {
    return overlooked;
  }

  /** Returns whether {@link #watchers} gives each watcher once, the oldest first. */
  public boolean hasWatchersInOrder() {
    return !shuffled;
  }

  /** Returns the number of watchers, dead ones included. */
  public int watcherCount() {
    return watcherCount;
  }

  /** Returns an array that starts with the watchers. Only after a rollback can that part change. */
  public TrackedNode[] watchers() {
    return watchers;
  }

  /** Tells the indexes of its live watchers that their keys may have changed. */
  public void reindexWatchers() {
    for (int i = 0; trail.hasMovableIndex && i < watcherCount; i++) {
      if (watchers[i].alive) {
        watchers[i].store.reindex(watchers[i]);
      }
    }
  }

  /**
   * Takes on the live watchers of a variable that was just bound to this one; returns whether there
   * were any. Both must have their watchers in order, and this one still does afterwards.
   */
  public boolean inherit(Cell bound) {
    int added = 0;
    for (int i = 0; i < bound.watcherCount; i++) {
      TrackedNode node = bound.watchers[i];
      if (node.alive) {
        added++;
        node.shorten(trail);
        node.store.reindex(node);
      }
    }
    if (added > 0) {
      save();
      merge(bound.watchers, bound.watcherCount, new TrackedNode[watcherCount + added]);
    }
    return added > 0;
  }

  private void merge(TrackedNode[] others, int otherCount, TrackedNode[] merged) {
    int count = 0;
    for (int own = 0, other = 0; own < watcherCount || other < otherCount; ) {
      boolean ownIsNext =
          other == otherCount || (own < watcherCount && watchers[own].id <= others[other].id);
      TrackedNode node = ownIsNext ? watchers[own++] : others[other++];
      if (node.alive && (count == 0 || merged[count - 1] != node)) {
        merged[count++] = node;
      }
    }
    watchers = merged;
    watcherCount = count;
  }

  /** Returns whether it has so many watchers that listing them is worth putting off. */
  public boolean isCrowded() {
    return watcherCount > CROWD;
  }

  void bindTo(@Nullable Term value) {
    setBinding(value);
  }

  void set(@Nullable Term newValue, @Nullable Object newReason) {
    setBinding(newValue);
    reason = newReason;
    if (trail.onRebinding != null) {
      trail.onRebinding.accept(this);
    }
  }

  /** Returns whether it is crowded and has more watchers than another, whose name is no better. */
  public boolean dwarfs(Cell other) {
    return isCrowded() && watcherCount > other.watcherCount && (external || !other.external);
  }

  /** Drops the dead watchers. */
  void sweep() {
    save();
    makeRoom();
  }

  private void save() {
    if (savedAt < trail.boundary) {
      trail.record(new Watch(this));
      savedAt = trail.boundary;
    }
  }

  void watch(TrackedNode node) {
    if (watcherCount > 0 && watchers[watcherCount - 1].id >= node.id) {
      if (watchers[watcherCount - 1] == node) {
        return;
      }
      shuffled = true;
    }
    save();
    if (watcherCount == watchers.length) {
      makeRoom();
    }
    watchers[watcherCount++] = node;
  }

  private void makeRoom() {
    if (watcherCount == 0) {
      watchers = new TrackedNode[FIRST_CAPACITY];
      return;
    }
    if (trail.keepsAliases && shuffled) {
      // Binding and unbinding the same variables over and over repeats their watchers.
      NodeSet distinct = NodeSet.watching(this);
      watcherCount = distinct.size();
      watchers = distinct.toArray(Math.max(FIRST_CAPACITY, 2 * watcherCount));
      return;
    }
    int live = 0;
    for (int i = 0; i < watcherCount; i++) {
      live += watchers[i].alive ? 1 : 0;
    }
    TrackedNode[] kept = new TrackedNode[Math.max(FIRST_CAPACITY, 2 * live)];
    for (int i = 0, to = 0; to < live; i++) {
      if (watchers[i].alive) {
        kept[to++] = watchers[i];
      }
    }
    watchers = kept;
    watcherCount = live;
  }
}
