package org.chr4j.runtime.view;

import org.jspecify.annotations.Nullable;

/**
 * A match of an aggregate's heads. If it passes the guard it is in a group, with its value. Where
 * the aggregate walks a list, each further element has a member of its own behind this one.
 */
final class Member extends Match {
  final Groups view;
  @Nullable Group group;

  /** What is folded, what a filter is given, or in a member that {@link #failed} the exception. */
  Object value = Fold.NOTHING;

  boolean failed;
  boolean hinted;
  boolean dropped;
  @Nullable Member more;

  /** The root of the readings of an absence that it blocks. */
  @Nullable Branch blocked;

  Member(Groups view, ViewedNode first, ViewedNode @Nullable [] all) {
    super(first, all);
    this.view = view;
  }

  Member(Member earlier) {
    super(earlier);
    this.view = earlier.view;
    this.more = earlier.more;
    earlier.more = this;
  }

  @Override
  void hint() {
    if (!hinted && !dropped) {
      hinted = true;
      view.reconsider(this);
    }
  }

  @Override
  boolean lose(ViewedNode node) {
    dropped = true;
    leaveGroups();
    releaseReadings();
    detach(null);
    return false;
  }

  @Override
  boolean rebind(ViewedNode node) {
    return lose(node);
  }

  void leaveGroups() {
    for (Member at = this; at != null; at = at.more) {
      if (at.group != null) {
        at.group.remove(at);
      }
    }
    more = null;
  }
}
