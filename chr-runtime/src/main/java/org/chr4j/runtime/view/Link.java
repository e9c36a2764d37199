package org.chr4j.runtime.view;

import org.jspecify.annotations.Nullable;

/** The place of a match of several nodes in the list of one of them. */
final class Link {
  final Match match;
  final ViewedNode node;
  @Nullable Link next;
  private @Nullable Link previous;

  Link(Match match, ViewedNode node) {
    this.match = match;
    this.node = node;
  }

  void attach() {
    if (!isAttached()) {
      next = node.joined;
      if (next != null) {
        next.previous = this;
      }
      node.joined = this;
    }
  }

  void detach() {
    if (isAttached()) {
      if (next != null) {
        next.previous = previous;
      }
      if (previous == null) {
        node.joined = next;
      } else {
        previous.next = next;
      }
      next = null;
      previous = null;
    }
  }

  private boolean isAttached() {
    return previous != null || node.joined == this;
  }
}
