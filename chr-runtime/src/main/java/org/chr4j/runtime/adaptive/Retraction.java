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

  /** Undoes the firings in a span of serials that rest directly on a fact. */
  void addBetween(Fact fact, long first, long last) {
    for (int i = 0; i < fact.userCount; i++) {
      addIfBetween(fact.user(i), first, last);
    }
    if (fact.consumer != null) {
      addIfBetween(fact.consumer, first, last);
    }
  }

  private void addIfBetween(Firing firing, long first, long last) {
    if (first <= firing.serial && firing.serial <= last) {
      add(firing);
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
      if (firing.consumedCount > 0 || mayMatchAgain(firing)) {
        inOrder.add(firing);
      }
    }
    inOrder.sort(Comparator.comparingLong(firing -> firing.serial));
    for (Firing firing : inOrder) {
      boolean retry = mayMatchAgain(firing);
      if (retry && firing instanceof ReadingFiring reading && reading.instance.isStored()) {
        agenda.add(reading.instance);
        continue;
      }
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

  /**
   * If all heads are there, only a binding or a value went, and the rule may match in another way.
   */
  private static boolean mayMatchAgain(Firing firing) {
    for (int i = 0; i < firing.headCount; i++) {
      Fact head = firing.head(i);
      if (!head.stands() || (head.consumer != null && head.consumer.stands())) {
        return false;
      }
    }
    return firing.headCount > 0;
  }

  private static void release(Fact fact, Firing consumer, Trail trail) {
    Node node = fact.node;
    fact.consumer = null;
    trail.onUndo(
        () -> {
          // One that is forgotten was made after the mark.
          fact.consumer = consumer.isForgotten() ? null : consumer;
          fact.node = node;
        });
  }
}
