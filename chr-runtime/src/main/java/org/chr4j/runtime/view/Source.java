package org.chr4j.runtime.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.chr4j.runtime.store.Secondary;

/** Tells the views on one store, and the matches of its nodes, what becomes of those nodes. */
public final class Source<N extends ViewedNode> implements Secondary<N> {
  private final Views context;
  private final List<Groups> views = new ArrayList<>();

  /** Makes the source for a store, which must register it. */
  public Source(Views context) {
    this.context = context;
  }

  /** Adds a view that ranges over the store. */
  public void feed(Groups view) {
    views.add(view);
  }

  @Override
  public void insert(N node) {
    announce(node);
    if (node.alone != null || node.joined != null) {
      tell(
          node,
          (match, own) -> {
            match.regain(own);
            return true;
          });
    }
  }

  /** Lets go of a node. */
  public void remove(N node) {
    node.since = 0;
    tell(node, Match::lose);
  }

  @Override
  public boolean followsBindings() {
    return true;
  }

  @Override
  public boolean noteRebound(N node) {
    tell(node, Match::rebind);
    announce(node);
    return false;
  }

  /** Tells each match of a node some news, to which it answers whether it stays. */
  static void tell(ViewedNode node, BiPredicate<Match, ViewedNode> news) {
    Match match = node.alone;
    node.alone = null;
    while (match != null) {
      Match next = match.nextAlone;
      if (news.test(match, node)) {
        match.attach();
      }
      match = next;
    }
    for (Link link = node.joined; link != null; ) {
      Link next = link.next;
      // A match of several nodes leaves their lists by itself.
      boolean unused = news.test(link.match, node);
      link = next;
    }
  }

  private void announce(N node) {
    node.since = ++context.arrivals;
    for (int i = 0; i < views.size(); i++) {
      views.get(i).expect(node);
    }
  }
}
