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

  /** May hold dead nodes. Only ever appended to, so a length is enough to restore a state. */
  TrackedNode[] watchers = NOBODY;

  int watcherCount;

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

  long age() {
    return external ? 0 : id();
  }

  /** Returns why the variable is bound, in the modes that need to know. */
  public @Nullable Object reason() {
    return reason;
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

  /** Returns whether it has so many watchers that listing them is worth putting off. */
  public boolean isCrowded() {
    return watcherCount > CROWD;
  }

  void set(@Nullable Term newValue, @Nullable Object newReason) {
    setBinding(newValue);
    reason = newReason;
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
    NodeSet live = new NodeSet();
    live.addWatchers(this);
    if (trail.keepsAliases) {
      // Binding and unbinding the same variables over and over repeats their watchers.
      live.normalise();
    }
    watcherCount = live.size();
    watchers = live.toArray(Math.max(FIRST_CAPACITY, 2 * watcherCount));
  }
}
