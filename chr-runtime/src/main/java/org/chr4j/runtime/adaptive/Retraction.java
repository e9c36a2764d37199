package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Trail;

/**
 * Undoes firings and all that rests on them. The whole walk comes before anything is revived, so
 * facts that only support each other in a cycle go too.
 */
final class Retraction {
  private final List<Firing> undone = new ArrayList<>();
  private int walked;

  /** Undoes a firing, if it stands. What rests on it follows in {@link #spread}. */
  void add(Firing firing) {
    if (firing.stands()) {
      firing.setStanding(false);
      undone.add(firing);
    }
  }

  /** Undoes the firings from the given serial on that rest directly on a fact. */
  void addSince(Fact fact, long serial) {
    for (int i = 0; i < fact.userCount; i++) {
      if (fact.user(i).serial >= serial) {
        add(fact.user(i));
      }
    }
    if (fact.consumer != null && fact.consumer.serial >= serial) {
      add(fact.consumer);
    }
  }

  /** Walks forward through the graph, and returns all the firings undone. */
  List<Firing> spread() {
    while (walked < undone.size()) {
      for (Premise made = undone.get(walked++).made; made != null; made = made.sibling) {
        for (int user = 0; user < made.userCount; user++) {
          add(made.user(user));
        }
        if (made instanceof Fact fact && fact.consumer != null) {
          add(fact.consumer);
        }
      }
    }
    return undone;
  }

  /** Spreads as a deletion does, which also loses the results that the undone premises absorbed. */
  List<Firing> spreadWithAbsorbed() {
    for (int i = 0; i < spread().size(); i++) {
      for (Premise made = undone.get(i).made; made != null; made = made.sibling) {
        if (made.absorbed != null) {
          made.absorbed.release(this);
        }
      }
    }
    return undone;
  }

  /** Takes what the undone firings made out of the stores and the variables. */
  void clearStores() {
    NodeSet moved = new NodeSet();
    for (Firing firing : undone) {
      for (Premise made = firing.made; made != null; made = made.sibling) {
        if (made instanceof Binding binding) {
          binding.cell.assign(null, null);
          moved.addWatchers(binding.cell);
        } else if (made instanceof Fact fact && fact.isStored()) {
          Objects.requireNonNull(fact.store()).evict(Objects.requireNonNull(fact.node));
        }
      }
    }
    moved.reindex();
  }

  /** Gives back what the undone firings consumed, and queues what may now fire, in order. */
  void revive(Agenda agenda, Trail trail) {
    List<Firing> inOrder = new ArrayList<>();
    for (Firing firing : undone) {
      for (Premise made = firing.made; made != null; made = made.sibling) {
        if (made.absorbed != null) {
          made.absorbed.retry(agenda);
        }
        if (made instanceof Fact fact && fact.sources != null) {
          fact.sources.retry(agenda, trail);
        }
      }
      if (firing.consumedCount > 0 || headsStand(firing)) {
        inOrder.add(firing);
      }
    }
    inOrder.sort(Comparator.comparingLong(firing -> firing.serial));
    for (Firing firing : inOrder) {
      boolean retry = headsStand(firing);
      for (int i = 0; i < firing.headCount; i++) {
        Fact head = firing.head(i);
        boolean consumed = head.consumer == firing;
        if (head.stands() && (consumed || retry)) {
          if (consumed) {
            release(head, firing, trail);
          }
          agenda.addAgain(head);
        }
      }
    }
  }

  /** If all heads stand, only a binding went, and the rule may match in another way. */
  private static boolean headsStand(Firing firing) {
    for (int i = 0; i < firing.headCount; i++) {
      if (!firing.head(i).stands()) {
        return false;
      }
    }
    return true;
  }

  private static void release(Fact fact, Firing consumer, Trail trail) {
    Node node = fact.node;
    fact.consumer = null;
    trail.onUndo(
        () -> {
          fact.consumer = consumer;
          fact.node = node;
        });
  }

  /** Gives back what the undone firings consumed, for a rollback, which restores the stores. */
  void releaseHeads() {
    for (Firing firing : undone) {
      for (int i = 0; i < firing.headCount; i++) {
        if (firing.head(i).consumer == firing) {
          firing.head(i).consumer = null;
        }
      }
    }
  }
}
