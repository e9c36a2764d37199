package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.store.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The derivation graph with its agenda, changed in transactions.
 *
 * <p>A failure stops the activation that was running, with goals still pending. Rather than keep
 * those frames, whose partners may since be deleted, the activation is undone as a whole and queued
 * again when the failure goes.
 */
final class DerivationGraph {
  /**
   * A failed firing, with the start of the activation that it cut short and what that activated.
   */
  private record Failure(Firing firing, long since, List<Fact> activated) {}

  final Agenda agenda = new Agenda();
  final Firing permanent = new Firing(Firing.PERMANENT, 0);

  private final Trail trail;
  private final Map<Integer, Firing> assumptions = new HashMap<>();
  private @Nullable Failure failure;
  private long serial;

  // Of the running transaction.
  private final List<Fact> activated = new ArrayList<>();
  private final List<Firing> undone = new ArrayList<>();
  private @Nullable Failure failureBefore;
  long transactionStart;
  private long activationStart;
  private int activatedBefore;

  DerivationGraph(Trail trail) {
    this.trail = trail;
  }

  Firing newFiring(RuleId rule) {
    return new Firing(rule, ++serial);
  }

  /** Queues a fact that is told from outside, under a label or, with null, for good. */
  void tell(@Nullable Integer label, Function<Firing, ? extends Fact> make) {
    Fact fact = make.apply(label == null ? permanent : assumption(label));
    fact.age = ++serial;
    // Its maker outlives a rollback, so a stale pointer must be able to see that it is gone.
    trail.onUndo(
        () -> {
          fact.forget();
          fact.consumer = permanent;
        });
    agenda.add(fact);
  }

  /** Returns the firing that makes what is told under a label, prepared for a rollback. */
  private Firing assumption(int label) {
    Firing assumption =
        assumptions.computeIfAbsent(label, key -> new Firing(Firing.ASSUMPTION, label));
    Premise before = assumption.made;
    trail.onUndo(
        () -> {
          assumption.made = before;
          if (before == null) {
            assumptions.remove(label);
          }
        });
    return assumption;
  }

  Set<Integer> labels() {
    return assumptions.keySet();
  }

  @Nullable Firing failed() {
    return failure == null ? null : failure.firing();
  }

  void fail(Firing firing) {
    failure =
        new Failure(
            firing,
            activationStart,
            List.copyOf(activated.subList(activatedBefore, activated.size())));
  }

  /** Returns the next fact to activate, or null at the end or while the store is inconsistent. */
  @Nullable Fact next() {
    activationStart = serial + 1;
    activatedBefore = activated.size();
    return failure == null ? agenda.take() : null;
  }

  /** Notes a root from which the firings of this transaction can be found. */
  void noteActivated(Fact fact) {
    activated.add(fact);
  }

  void delete(Collection<Integer> labels) {
    Retraction retraction = new Retraction();
    for (Integer label : labels) {
      Firing assumption = assumptions.remove(label);
      if (assumption != null) {
        trail.onUndo(() -> assumptions.put(label, assumption));
        retraction.add(assumption);
      }
    }
    retract(retraction);
    Failure repaired = failure;
    if (repaired != null && !repaired.firing().stands()) {
      failure = null;
      Retraction unfinished = new Retraction();
      for (Fact fact : repaired.activated()) {
        unfinished.addSince(fact, repaired.since());
      }
      retract(unfinished);
      for (Fact fact : repaired.activated()) {
        agenda.addAgain(fact);
      }
    }
  }

  private void retract(Retraction retraction) {
    undone.addAll(retraction.spreadWithAbsorbed());
    retraction.clearStores();
    retraction.revive(agenda, trail);
  }

  void begin() {
    failureBefore = failure;
    transactionStart = serial + 1;
  }

  void commit() {
    for (int i = 0; i < undone.size(); i++) {
      undone.get(i).forget();
    }
    agenda.commit();
    end();
  }

  /** Restores the graph. The trail's own rollback must follow. */
  void rollback() {
    Retraction recent = new Retraction();
    for (Fact fact : activated) {
      recent.addSince(fact, transactionStart);
    }
    List<Firing> discarded = recent.spread();
    recent.releaseHeads();
    discarded.forEach(Firing::forget);
    undone.forEach(firing -> firing.setStanding(true));
    failure = failureBefore;
    agenda.rollback();
    end();
  }

  private void end() {
    activated.clear();
    undone.clear();
    failureBefore = null;
  }
}
