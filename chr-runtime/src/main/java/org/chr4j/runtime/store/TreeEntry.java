package org.chr4j.runtime.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node's place in an {@link OrderedIndex}, and the treap of those with its hash.
 *
 * <p>Entries are sorted by rank, then by value if they have one, and then newest first. Priorities
 * are a hash of the age, so that the shape depends on the contents alone. Each entry knows the
 * greatest reach below it, which makes this an interval tree too (Cormen, Leiserson, Rivest and
 * Stein, "Introduction to Algorithms").
 */
public final class TreeEntry {
  final Node node;
  final int hash;
  final long rank;
  final @Nullable Object value;
  private final long reach;
  private final int priority;

  private long greatestReach;
  private @Nullable TreeEntry left;
  private @Nullable TreeEntry right;
  private @Nullable TreeEntry parent;

  TreeEntry(Node node, int hash, long rank, @Nullable Object value, long reach) {
    this.value = value;
    this.node = node;
    this.hash = hash;
    this.rank = rank;
    this.reach = reach;
    long mixed = (node.id ^ node.id >>> 29) * 0xBF58476D1CE4E5B9L;
    this.priority = (int) ((mixed ^ mixed >>> 32) * 0x94D049BB133111EBL >>> 32);
  }

  /** Returns whether it comes before the place of a rank, a value and an age. */
  private boolean precedes(long otherRank, @Nullable Object otherValue, long otherId) {
    if (rank != otherRank) {
      return rank < otherRank;
    }
    int order = otherValue == null ? 0 : compareValue(otherValue);
    return order < 0 || (order == 0 && node.id > otherId);
  }

  boolean precedes(TreeEntry other) {
    return precedes(other.rank, other.value, other.node.id);
  }

  @SuppressWarnings("unchecked")
  int compareValue(Object other) {
    return ((Comparable<Object>) Objects.requireNonNull(value)).compareTo(other);
  }

  /** Enters a tree, and returns its root. If a comparison throws, the tree stays sound. */
  TreeEntry join(@Nullable TreeEntry root) {
    greatestReach = reach;
    for (TreeEntry at = root; at != null; at = at.child(at.precedes(this))) {
      at.greatestReach = Math.max(at.greatestReach, reach);
      parent = at;
    }
    if (parent != null) {
      parent.setChild(parent.precedes(this), this);
    }
    while (parent != null && parent.priority < priority) {
      riseAbove(parent);
    }
    return parent == null || root == null ? this : root;
  }

  /** Leaves its tree, and returns the root. */
  @Nullable TreeEntry leave(TreeEntry oldRoot) {
    TreeEntry root = oldRoot;
    while (left != null && right != null) {
      TreeEntry heir = left.priority > right.priority ? left : right;
      heir.riseAbove(this);
      root = root == this ? heir : root;
    }
    TreeEntry only = left == null ? right : left;
    replaceBy(only);
    for (TreeEntry above = parent; above != null && above.summarise(); ) {
      above = above.parent;
    }
    left = null;
    right = null;
    parent = null;
    return root == this ? only : root;
  }

  /** Returns the first entry in a direction that lies beyond a place and reaches far enough. */
  static @Nullable TreeEntry seek(
      @Nullable TreeEntry root,
      long rank,
      @Nullable Object value,
      long id,
      long leastReach,
      boolean up) {
    TreeEntry found = null;
    for (TreeEntry at = root; at != null; ) {
      boolean beyond = at.node.id != id && at.precedes(rank, value, id) != up;
      found = beyond ? at : found;
      at = at.child(beyond != up);
    }
    return found == null || found.reach >= leastReach ? found : found.next(leastReach, up);
  }

  /**
   * Returns the next entry in a direction that reaches far enough. This one must be in the tree.
   */
  @Nullable TreeEntry next(long leastReach, boolean up) {
    TreeEntry at = this;
    while (true) {
      TreeEntry ahead = at.child(up);
      if (ahead != null && ahead.greatestReach >= leastReach) {
        return ahead.first(leastReach, up);
      }
      TreeEntry above = at.parent;
      while (above != null && above.child(up) == at) {
        at = above;
        above = at.parent;
      }
      if (above == null || above.reach >= leastReach) {
        return above;
      }
      at = above;
    }
  }

  /** Some entry here or below must reach far enough. */
  private TreeEntry first(long leastReach, boolean up) {
    TreeEntry at = this;
    while (true) {
      TreeEntry behind = at.child(!up);
      if (behind != null && behind.greatestReach >= leastReach) {
        at = behind;
      } else if (at.reach >= leastReach) {
        return at;
      } else {
        at = Objects.requireNonNull(at.child(up));
      }
    }
  }

  private void riseAbove(TreeEntry above) {
    boolean wasRight = above.right == this;
    above.replaceBy(this);
    above.setChild(wasRight, child(!wasRight));
    setChild(!wasRight, above);
    greatestReach = above.greatestReach;
    above.summarise();
  }

  private void replaceBy(@Nullable TreeEntry other) {
    if (parent != null) {
      parent.setChild(parent.right == this, other);
    } else if (other != null) {
      other.parent = null;
    }
  }

  /** Brings the greatest reach up to date; returns whether it has changed. */
  private boolean summarise() {
    long before = greatestReach;
    greatestReach =
        Math.max(
            reach,
            Math.max(
                left == null ? reach : left.greatestReach,
                right == null ? reach : right.greatestReach));
    return greatestReach != before;
  }

  private @Nullable TreeEntry child(boolean onRight) {
    return onRight ? right : left;
  }

  private void setChild(boolean onRight, @Nullable TreeEntry child) {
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
