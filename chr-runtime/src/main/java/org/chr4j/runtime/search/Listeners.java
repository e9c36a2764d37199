package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.Access;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Events;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Delta;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Turns the net changes of committed calls into events: removals, bindings, then additions. */
final class Listeners {
  private abstract class Listener extends Events.Listener implements Subscription {
    Listener() {
      events.super();
    }
  }

  private abstract class StoreListener extends Listener {
    abstract void changed(Delta.Entry entry, boolean added);
  }

  private final class VariableListener extends Listener {
    final Var variable;
    final Consumer<? super Term> listener;

    VariableListener(Var variable, Consumer<? super Term> listener) {
      this.variable = variable;
      this.listener = listener;
    }
  }

  private final Access access;
  private final List<StoreListener> onStores = new ArrayList<>();

  /** By the variable whose binding is the next news. */
  private final Map<Var, List<VariableListener>> onVariables = new HashMap<>();

  /**
   * Those made since the last commit, with the ends of their chains then, which no mark may cover.
   */
  private final Map<VariableListener, Term> recent = new LinkedHashMap<>();

  private final Events events;

  Listeners(Engine engine) {
    this.access = engine.access;
    this.events = engine.events();
  }

  <R, N extends Node & HasRecord<R>> Subscription onStore(
      Store<N> store, boolean additions, Consumer<? super R> listener) {
    Objects.requireNonNull(listener, "listener");
    StoreListener subscription =
        new StoreListener() {
          @Override
          void changed(Delta.Entry entry, boolean added) {
            if (entry.store() == store && added == additions) {
              post(listener, store.cast(entry.node()).toRecord());
            }
          }
        };
    access.enter();
    onStores.add(subscription);
    access.leave();
    return subscription;
  }

  Subscription onBound(Var variable, Consumer<? super Term> listener) {
    VariableListener subscription =
        new VariableListener(variable, Objects.requireNonNull(listener, "listener"));
    access.enter();
    await(subscription);
    recent.put(subscription, variable.deref());
    access.leave();
    return subscription;
  }

  /** Waits on every alias, as those of an open checkpoint may yet be undone. */
  private void await(VariableListener subscription) {
    for (Term term = subscription.variable; term instanceof Var alias; term = alias.binding()) {
      List<VariableListener> waiting = onVariables.computeIfAbsent(alias, key -> new ArrayList<>());
      waiting.removeIf(other -> other.isClosed() || other == subscription);
      waiting.add(subscription);
    }
  }

  void queue(Delta delta) {
    onStores.removeIf(listener -> listener.isClosed());
    notifyStores(delta.removed(), false);
    Set<VariableListener> concerned = new LinkedHashSet<>();
    for (Cell cell : delta.bound()) {
      concerned.addAll(Objects.requireNonNullElse(onVariables.remove(cell), List.of()));
    }
    recent.forEach(
        (subscription, end) -> {
          if (end instanceof Var variable && variable.isBound()) {
            onVariables.remove(variable);
            concerned.add(subscription);
          }
        });
    recent.clear();
    for (VariableListener subscription : concerned) {
      subscription.post(subscription.listener, Terms.resolve(subscription.variable));
      if (!subscription.isClosed() && subscription.variable.deref() instanceof Var alias) {
        List<VariableListener> waiting =
            onVariables.computeIfAbsent(alias, key -> new ArrayList<>());
        waiting.add(subscription);
      }
    }
    notifyStores(delta.added(), true);
  }

  private void notifyStores(List<Delta.Entry> entries, boolean added) {
    for (Delta.Entry entry : entries) {
      for (StoreListener listener : onStores) {
        listener.changed(entry, added);
      }
    }
  }
}
