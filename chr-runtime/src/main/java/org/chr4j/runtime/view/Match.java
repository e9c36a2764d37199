package org.chr4j.runtime.view;

import java.util.Comparator;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/** Stored constraints that fill some heads. Each of them knows it. */
public abstract class Match extends Reader {
  static final Comparator<Match> OLDEST_FIRST =
      (a, b) -> {
        int order = 0;
        for (int i = 0; order == 0 && i < a.width(); i++) {
          order = Long.compare(a.node(i).id, b.node(i).id);
        }
        return order;
      };

  final ViewedNode first;

  /** Null if it has one node. */
  final Link @Nullable [] links;

  /** In the list of its only node. */
  @Nullable Match nextAlone;

  Match(ViewedNode first, ViewedNode @Nullable [] all) {
    this.first = first;
    this.links = all == null ? null : new Link[all.length];
    for (int i = 0; links != null && all != null && i < all.length; i++) {
      links[i] = new Link(this, all[i]);
    }
  }

  /** Shares the nodes of another, which answers for both. */
  Match(Match other) {
    this.first = other.first;
    this.links = other.links;
  }

  /** Returns the number of its heads. */
  public final int width() {
    return links == null ? 1 : links.length;
  }

  /** Returns the constraint in a head. */
  public final ViewedNode node(int head) {
    return links == null ? first : links[head].node;
  }

  /** Hears that a node has gone; returns whether to stay in its list. */
  abstract boolean lose(ViewedNode node);

  /** Hears that a variable in a node is bound or unbound; returns whether to stay in its list. */
  abstract boolean rebind(ViewedNode node);

  /** Hears that a node is back, in whose list it has stayed. */
  void regain(ViewedNode node) {}

  @Override
  final boolean holds(Node node) {
    for (int i = 0; i < width(); i++) {
      if (node(i) == node) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a node had a variable in it when it was stored. */
  final boolean hasVariables() {
    for (int i = 0; i < width(); i++) {
      if (node(i).wakes) {
        return true;
      }
    }
    return false;
  }

  final void attach() {
    if (links == null) {
      nextAlone = first.alone;
      first.alone = this;
    }
    for (int i = 0; links != null && i < links.length; i++) {
      links[i].attach();
    }
  }

  /** Leaves the lists of its nodes, if it has several, except that of the given one. */
  final void detach(@Nullable ViewedNode except) {
    for (int i = 0; links != null && i < links.length; i++) {
      if (links[i].node == except) {
        links[i].attach();
      } else {
        links[i].detach();
      }
    }
  }
}
