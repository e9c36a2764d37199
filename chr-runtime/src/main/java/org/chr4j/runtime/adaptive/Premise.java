package org.chr4j.runtime.adaptive;

import java.util.Objects;
import org.chr4j.runtime.engine.Task;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: what a firing can rest on: a constraint, an equation or a binding. It stands
 * with its maker.
 */
public abstract class Premise extends Task {
  private static final Firing[] NOBODY = {};
  private static final int INLINE = 2;

  /** What is assumed shares its maker with all that is, until it is taken back. */
  Firing maker;

  /** The one that its maker made before it; for what is assumed, the next of its chain. */
  @Nullable Premise sibling;

  @Nullable Absorbed absorbed;

  /** How many firings rest on it without consuming it. Some may be undone or forgotten. */
  int userCount;

  // Most premises have few users, and an array would be one more cache miss away.
  private @Nullable Firing firstUser;
  private @Nullable Firing secondUser;
  private Firing[] moreUsers = NOBODY;

  private boolean hasForgottenUsers;

  /** Made when somebody would have to search many users. */
  @Nullable FiringIndex usersByHeads;

  Premise(Firing maker) {
    this.maker = maker;
    maker.adopt(this);
  }

  final boolean stands() {
    return maker.stands();
  }

  final Firing user(int index) {
    return index >= INLINE
        ? moreUsers[index - INLINE]
        : Objects.requireNonNull(index == 0 ? firstUser : secondUser);
  }

  final void addUser(Firing firing) {
    if (userCount >= INLINE && userCount - INLINE == moreUsers.length) {
      makeRoom();
    }
    setUser(userCount++, firing);
    if (usersByHeads != null) {
      usersByHeads.add(firing);
      usersByHeads = usersByHeads.size() > 2 * userCount ? null : usersByHeads;
    }
  }

  final void replaceUser(Firing old, Firing firing) {
    int place = 0;
    while (user(place) != old) {
      place++;
    }
    setUser(place, firing);
  }

  /** Takes back the use by a forgotten firing, or if that needs a search, leaves it for later. */
  final void dropUser(Firing firing) {
    if (userCount == 0) {
      return;
    }
    if (firstUser == firing) {
      firstUser = user(--userCount);
    } else if (secondUser == firing && userCount > 1) {
      secondUser = user(--userCount);
    } else {
      hasForgottenUsers = true;
    }
    // Superseded relies on the count falling as soon as the last ones are forgotten.
    while (hasForgottenUsers && userCount > 0 && user(userCount - 1).isForgotten()) {
      userCount--;
    }
  }

  /** Lets go of the graph, so that a stale pointer to it keeps nothing else alive. */
  void forget() {
    userCount = 0;
    firstUser = null;
    secondUser = null;
    moreUsers = NOBODY;
    sibling = null;
    absorbed = null;
    usersByHeads = null;
  }

  private void setUser(int index, Firing firing) {
    if (index == 0) {
      firstUser = firing;
    } else if (index == 1) {
      secondUser = firing;
    } else {
      moreUsers[index - INLINE] = firing;
    }
  }

  private void makeRoom() {
    if (hasForgottenUsers) {
      hasForgottenUsers = false;
      int count = userCount;
      userCount = 0;
      for (int i = 0; i < count; i++) {
        if (!user(i).isForgotten()) {
          setUser(userCount++, user(i));
        }
      }
    }
    int kept = Math.max(0, userCount - INLINE);
    int capacity = 2 * kept + INLINE;
    if (capacity > moreUsers.length || 4 * capacity < moreUsers.length) {
      // Arrays.copyOf would make the array by reflection.
      Firing[] resized = new Firing[capacity];
      System.arraycopy(moreUsers, 0, resized, 0, kept);
      moreUsers = resized;
    }
  }
}
