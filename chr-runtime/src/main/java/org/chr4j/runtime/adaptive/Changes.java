package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.Events;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Delta;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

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

  /**
   * Takes the changes of the stores, and the facts that waited outside them before and wait now.
   */
  void queue(Delta delta, List<Fact> waited, List<Fact> waiting) {
    onStores.removeIf(StoreListener::isClosed);
    List<Change> removed = heard(delta.removed(), waited);
    List<Change> added = heard(delta.added(), waiting);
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

  private List<Change> heard(List<Delta.Entry> entries, List<Fact> unstored) {
    List<Change> changes = new ArrayList<>();
    for (Delta.Entry entry : entries) {
      add(Fact.of(entry.node()), changes);
    }
    for (Fact fact : unstored) {
      add(fact, changes);
    }
    return changes;
  }

  private void add(Fact fact, List<Change> changes) {
    for (StoreListener listener : onStores) {
      if (listener.store == fact.store()) {
        changes.add(new Change(listener.store, fact.record()));
        return;
      }
    }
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
