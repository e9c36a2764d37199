package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.store.HashSlots;
import org.chr4j.runtime.store.Hashing;
import org.chr4j.runtime.store.Trail;
import org.jspecify.annotations.Nullable;

/**
 * What is told from outside. A fact that can be taken back is in a chain, of its label or of the
 * insertions with its hash, and gets a maker of its own only when it is taken back.
 */
final class Assumptions {
  final Firing permanent = new Firing(Firing.PERMANENT, 0);
  private final Firing labelled = new Firing(Firing.ASSUMPTION, 0);
  private final Firing inserted = new Firing(Firing.INSERTION, 0);
  private final Trail trail;
  private final Consumer<Fact> queue;

  /** Two tables, as a finished hash has no room for a sign. */
  private final List<HashSlots<Fact>> byLabel = List.of(new HashSlots<>(), new HashSlots<>());

  private final List<HashSlots<Fact>> insertions = new ArrayList<>();

  Assumptions(Trail trail, Consumer<Fact> queue) {
    this.trail = trail;
    this.queue = queue;
  }

  /** Queues a fact, under a label or, with null, for good. */
  void tell(@Nullable Integer label, Fact fact) {
    if (label == null) {
      trail.onUndo(() -> discard(fact));
      queue.accept(fact);
    } else {
      fact.label = label;
      assume(fact, labelled, tableOf(label), Hashing.finish(label));
    }
  }

  void insert(Fact fact) {
    FactStore<?> store = (FactStore<?>) Objects.requireNonNull(fact.store());
    if (store.inserted == null) {
      store.inserted = new HashSlots<>();
      insertions.add(store.inserted);
    }
    assume(fact, inserted, store.inserted, fact.hashOfArguments());
  }

  /** Has a retraction take back what is told under a label. */
  void withdraw(int label, Retraction retraction) {
    HashSlots<Fact> table = tableOf(label);
    int hash = Hashing.finish(label);
    Fact last = table.get(hash);
    if (last != null) {
      table.put(hash, null);
      trail.onUndo(() -> table.put(hash, last));
      retraction.add(makerOf(last, Firing.ASSUMPTION));
    }
  }

  /**
   * Has a retraction take back the latest insertion that is, or else equals, a fact, if any does.
   */
  boolean withdraw(Fact like, boolean itself, Retraction retraction) {
    HashSlots<Fact> table = ((FactStore<?>) Objects.requireNonNull(like.store())).inserted;
    int hash = like.hashOfArguments();
    Fact before = null;
    Fact fact = table == null ? null : table.get(hash);
    while (fact != null && !(itself ? fact == like : fact.hasArgumentsOf(like))) {
      before = fact;
      fact = (Fact) fact.sibling;
    }
    if (table == null || fact == null) {
      return false;
    }
    unlink(table, hash, before, fact);
    retraction.add(makerOf(fact, Firing.INSERTION));
    return true;
  }

  SortedSet<Integer> labels() {
    SortedSet<Integer> labels = new TreeSet<>();
    byLabel.forEach(table -> table.values().forEach(fact -> labels.add(fact.label)));
    return labels;
  }

  Fact lastUnder(int label) {
    return Objects.requireNonNull(tableOf(label).get(Hashing.finish(label)));
  }

  /** Returns the insertions, in no fixed order. */
  List<Fact> insertions() {
    return insertions.stream()
        .flatMap(table -> table.values().stream())
        .flatMap(last -> chain(last).stream())
        .toList();
  }

  private HashSlots<Fact> tableOf(int label) {
    return byLabel.get(label < 0 ? 1 : 0);
  }

  private void assume(Fact fact, Firing maker, HashSlots<Fact> table, int hash) {
    Fact before = table.put(hash, fact);
    fact.maker = maker;
    fact.sibling = before;
    trail.onUndo(
        () -> {
          table.put(hash, before);
          discard(fact);
        });
    queue.accept(fact);
  }

  /** Its maker outlives a rollback, so a stale pointer must be able to see that it is gone. */
  private void discard(Fact fact) {
    fact.forget();
    fact.consumer = permanent;
  }

  private void unlink(HashSlots<Fact> table, int hash, @Nullable Fact before, Fact fact) {
    Fact after = (Fact) fact.sibling;
    link(table, hash, before, after);
    fact.sibling = null;
    trail.onUndo(
        () -> {
          fact.sibling = after;
          link(table, hash, before, fact);
        });
  }

  private static void link(
      HashSlots<Fact> table, int hash, @Nullable Fact before, @Nullable Fact fact) {
    if (before == null) {
      table.put(hash, fact);
    } else {
      before.sibling = fact;
    }
  }

  private static Firing makerOf(Fact last, RuleId kind) {
    Firing maker = new Firing(kind, 0);
    maker.made = last;
    for (Premise fact = last; fact != null; fact = fact.sibling) {
      fact.maker = maker;
    }
    return maker;
  }

  /** Returns a chain up to a fact, oldest first. */
  static List<Fact> chain(@Nullable Fact last) {
    List<Fact> facts = new ArrayList<>();
    for (Premise fact = last; fact != null; fact = fact.sibling) {
      facts.add((Fact) fact);
    }
    Collections.reverse(facts);
    return facts;
  }

  /** Returns all that can be taken back, in no fixed order. */
  List<Fact> all() {
    List<Fact> facts = new ArrayList<>(insertions());
    byLabel.forEach(table -> table.values().forEach(last -> facts.addAll(chain(last))));
    return facts;
  }
}
