package org.chr4j.runtime.adaptive;

import java.util.Arrays;
import org.chr4j.runtime.engine.Task;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: what a firing can rest on: a constraint, an equation or a binding. It stands
 * with its maker.
 */
public abstract class Premise extends Task {
  private static final Firing[] NOBODY = {};
  private static final int FIRST_CAPACITY = 4;

  final Firing maker;

  /** The one that its maker made before it. */
  @Nullable Premise sibling;

  /** The firings that rest on it without consuming it. May hold undone ones. */
  Firing[] users = NOBODY;

  int userCount;

  /** Saves looking at each user, which would miss the cache, whenever their array is full. */
  boolean hasForgottenUsers;

  @Nullable Absorbed absorbed;

  Premise(Firing maker) {
    this.maker = maker;
    maker.adopt(this);
  }

  final boolean stands() {
    return maker.stands();
  }

  final void addUser(Firing firing) {
    if (userCount == users.length) {
      makeRoom();
    }
    users[userCount++] = firing;
  }

  private void makeRoom() {
    int kept = userCount;
    if (hasForgottenUsers) {
      hasForgottenUsers = false;
      kept = 0;
      for (Firing user : users) {
        if (!user.isForgotten()) {
          users[kept++] = user;
        }
      }
      Arrays.fill(users, kept, userCount, null);
      userCount = kept;
    }
    int capacity = Math.max(FIRST_CAPACITY, 2 * kept);
    if (capacity > users.length || 4 * capacity < users.length) {
      // Arrays.copyOf would make the array by reflection.
      Firing[] resized = new Firing[capacity];
      System.arraycopy(users, 0, resized, 0, kept);
      users = resized;
    }
  }

  /** Takes back a use, which is among the latest. */
  final void dropUser(Firing firing) {
    int index = userCount - 1;
    while (users[index] != firing) {
      index--;
    }
    // The slot past the end keeps a firing that is no longer here, but only until the next use.
    users[index] = users[--userCount];
  }

  final void replaceUser(Firing old, Firing firing) {
    int index = 0;
    while (users[index] != old) {
      index++;
    }
    users[index] = firing;
  }

  /** Drops the forgotten users from the end, and so all of them once all are forgotten. */
  final void trimUsers() {
    while (userCount > 0 && users[userCount - 1].isForgotten()) {
      userCount--;
    }
  }

  /** Lets go of the graph, so that a stale pointer to it keeps nothing else alive. */
  void forget() {
    users = NOBODY;
    userCount = 0;
    sibling = null;
    absorbed = null;
  }
}
