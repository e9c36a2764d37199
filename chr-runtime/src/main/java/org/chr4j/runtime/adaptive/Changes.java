package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chr4j.runtime.engine.Events;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Delta;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Turns the net changes of committed calls into events: removals, bindings, then additions. */
final class Changes {
  private abstract class StoreListener extends Events.Listener implements Subscription {
    final Store<?> store;
    final boolean additions;

    StoreListener(Store<?> store, boolean additions) {
      engine.events().super();
      this.store = store;
      this.additions = additions;
    }

    abstract void hear(Object record);
  }

  private final class VariableListener extends Events.Listener implements Subscription {
    final Var variable;
    final Consumer<? super Term> listener;
    Term value;

    VariableListener(Var variable, Consumer<? super Term> listener) {
      engine.events().super();
      this.variable = variable;
      this.listener = listener;
      this.value = variable.deref();
    }
  }

  private record Change(Store<?> store, Object record) {}

  private final AdaptiveEngine engine;
  private final List<StoreListener> onStores = new ArrayList<>();
  private final HeardRecords heard = new HeardRecords();

  /** The stores with terms that have ever had a listener, and whether their records are noted. */
  private final Map<Store<?>, Boolean> withTerms = new HashMap<>();

  /** By each variable on the way to their values. */
  private final Map<Var, Set<VariableListener>> onVariables = new HashMap<>();

  /** Those made in an open checkpoint, whose chains a rollback may cut. */
  private final List<VariableListener> recent = new ArrayList<>();

  Changes(AdaptiveEngine engine) {
    this.engine = engine;
  }

  <R> Subscription onStore(
      Store<?> store, Class<R> records, boolean additions, Consumer<? super R> listener) {
    StoreListener subscription =
        new StoreListener(store, additions) {
          @Override
          void hear(Object record) {
            post(listener, records.cast(record));
          }
        };
    onStores.add(subscription);
    if (Stream.of(records.getRecordComponents())
        .anyMatch(part -> Term.class.isAssignableFrom(part.getType()))) {
      withTerms.putIfAbsent(store, false);
    }
    return subscription;
  }

  Subscription onBound(Var variable, Consumer<? super Term> listener) {
    VariableListener subscription = new VariableListener(variable, listener);
    await(subscription);
    if (engine.isInScope()) {
      recent.add(subscription);
    }
    return subscription;
  }

  /** Notes the records of the stores that have new listeners. No transaction may be open. */
  void catchUp() {
    for (Map.Entry<Store<?>, Boolean> store : withTerms.entrySet()) {
      if (!store.getValue()) {
        engine.visibleFacts(store.getKey()).forEach(fact -> heard.note(fact, fact.record()));
        store.setValue(true);
      }
    }
  }

  /**
   * Takes the changes of the stores, and the facts that waited outside them before and wait now.
   */
  void queue(Delta delta, List<Fact> waited, List<Fact> waiting) {
    onStores.removeIf(StoreListener::isClosed);
    List<Fact> going = followed(delta.removed(), waited);
    List<Fact> coming = followed(delta.added(), waiting);
    if (!withTerms.isEmpty()) {
      Set<Fact> rebound = heard.containing(delta.bound());
      going.forEach(rebound::remove);
      going.addAll(rebound);
      coming.addAll(rebound);
    }
    List<Change> removed = changes(going, heard::of);
    List<Change> added = changes(coming, Fact::record);
    // Only now, as a record's constructor may throw and so undo the call.
    going.forEach(heard::forget);
    for (int i = 0; i < coming.size(); i++) {
      if (withTerms.containsKey(coming.get(i).store())) {
        heard.note(coming.get(i), added.get(i).record());
      }
    }
    if (!removed.isEmpty() && !added.isEmpty()) {
      List<Change> gone = List.copyOf(removed);
      cancel(removed, added);
      cancel(added, gone);
    }
    post(removed, false);
    if (!onVariables.isEmpty()) {
      postBindings(delta.bound());
    }
    post(added, true);
  }

  /** Drops one change for each equal one among the others. */
  private static void cancel(List<Change> changes, List<Change> others) {
    List<Change> left = new ArrayList<>();
    Map<Change, Integer> counts = new HashMap<>();
    others.forEach(other -> counts.merge(other, 1, Integer::sum));
    for (Change change : changes) {
      if (counts.merge(change, -1, Integer::sum) < 0) {
        left.add(change);
      }
    }
    changes.clear();
    changes.addAll(left);
  }

  private List<Fact> followed(List<Delta.Entry> entries, List<Fact> unstored) {
    List<Fact> facts = new ArrayList<>();
    entries.forEach(entry -> facts.add(Fact.of(entry.node())));
    facts.addAll(unstored);
    facts.removeIf(fact -> !isFollowed(fact.store()));
    return facts;
  }

  private boolean isFollowed(@Nullable Store<?> store) {
    for (StoreListener listener : onStores) {
      if (listener.store == store) {
        return true;
      }
    }
    return withTerms.containsKey(store);
  }

  private static List<Change> changes(List<Fact> facts, Function<Fact, Object> record) {
    List<Change> changes = new ArrayList<>(facts.size());
    facts.forEach(
        fact -> changes.add(new Change(Objects.requireNonNull(fact.store()), record.apply(fact))));
    return changes;
  }

  private void post(List<Change> changes, boolean added) {
    for (Change change : changes) {
      for (StoreListener listener : onStores) {
        if (listener.store == change.store() && listener.additions == added) {
          listener.hear(change.record());
        }
      }
    }
  }

  private void postBindings(List<Cell> rebound) {
    Set<VariableListener> concerned = new LinkedHashSet<>(recent);
    recent.clear();
    for (Cell cell : rebound) {
      concerned.addAll(Objects.requireNonNullElse(onVariables.remove(cell), Set.of()));
    }
    concerned.removeIf(VariableListener::isClosed);
    for (VariableListener subscription : concerned) {
      if (subscription.value instanceof Var old
          ? old != subscription.variable.deref()
          : !Terms.identical(subscription.value, subscription.variable)) {
        subscription.post(subscription.listener, Terms.resolve(subscription.variable));
      }
      subscription.value = subscription.variable.deref();
      await(subscription);
    }
  }

  private void await(VariableListener subscription) {
    for (Term term = subscription.variable; term instanceof Var alias; term = alias.binding()) {
      Set<VariableListener> waiting =
          onVariables.computeIfAbsent(alias, key -> new LinkedHashSet<>());
      waiting.removeIf(VariableListener::isClosed);
      waiting.add(subscription);
    }
  }
}
