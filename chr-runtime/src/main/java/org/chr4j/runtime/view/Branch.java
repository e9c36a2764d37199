package org.chr4j.runtime.view;

import org.jspecify.annotations.Nullable;

/** An entry of a treap that is sorted by rank, with a summary of the entries below it. */
abstract class Branch {
  /** Null sorts first. */
  @Nullable Object rank;

  @Nullable Branch left;
  @Nullable Branch right;

  /** Null until somebody asks, and again when an entry below comes or goes. */
  @Nullable Object summary;

  int size;
  private @Nullable Branch parent;
  private int priority;

  /** Enters a tree, and returns its root. If a comparison throws, nothing has changed. */
  final Branch join(@Nullable Branch root, int newPriority) {
    Branch above = null;
    boolean onRight = false;
    for (Branch at = root; at != null; at = onRight ? at.right : at.left) {
      above = at;
      onRight = at.rank == null || (rank != null && ViewValues.compareRanks(rank, at.rank) >= 0);
    }
    priority = newPriority;
    size = 1;
    summary = null;
    if (above != null) {
      above.setChild(onRight, this);
      above.grow(1);
    }
    while (parent != null && parent.priority < priority) {
      riseAbove(parent);
    }
    return parent == null || root == null ? this : root;
  }

  /** Leaves its tree, without comparing anything, and returns the root. */
  final @Nullable Branch leave(@Nullable Branch oldRoot) {
    Branch root = oldRoot;
    while (left != null && right != null) {
      Branch heir = left.priority > right.priority ? left : right;
      heir.riseAbove(this);
      root = root == this ? heir : root;
    }
    Branch only = left == null ? right : left;
    replaceBy(only);
    if (parent != null) {
      parent.grow(-1);
    }
    left = null;
    right = null;
    parent = null;
    return root == this ? only : root;
  }

  private void grow(int change) {
    for (Branch at = this; at != null; at = at.parent) {
      at.size += change;
      at.summary = null;
    }
  }

  private void riseAbove(Branch above) {
    boolean wasRight = above.right == this;
    above.replaceBy(this);
    above.setChild(wasRight, wasRight ? left : right);
    setChild(!wasRight, above);
    size = above.size;
    above.size = 1 + sizeOf(above.left) + sizeOf(above.right);
    summary = null;
    above.summary = null;
  }

  private static int sizeOf(@Nullable Branch branch) {
    return branch == null ? 0 : branch.size;
  }

  private void replaceBy(@Nullable Branch other) {
    if (parent != null) {
      parent.setChild(parent.right == this, other);
    } else if (other != null) {
      other.parent = null;
    }
  }

  private void setChild(boolean onRight, @Nullable Branch child) {
    if (onRight) {
      right = child;
    } else {
      left = child;
    }
    if (child != null) {
      child.parent = this;
    }
  }
}
