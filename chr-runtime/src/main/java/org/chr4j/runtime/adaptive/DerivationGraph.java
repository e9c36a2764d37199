package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The derivation graph with its agenda, changed in transactions that nest.
 *
 * <p>A failure stops the activation that was running, with goals still pending. Rather than keep
 * those frames, whose partners may since be deleted, the activation is undone as a whole and queued
 * again when the failure goes. The strata below a failure go on, and so may fail in their turn.
 */
final class DerivationGraph {
  private static final int LARGEST_TO_KEEP = 4096;

  /** A failed firing, with the span of the activation that it cut short and what that activated. */
  record Failure(
      Firing firing, long first, long last, List<Fact> activated, @Nullable Failure higher) {}

  /** An open transaction: its first serial, and the state before it. */
  record Level(
      long start,
      int activated,
      int undone,
      @Nullable Failure failure,
      Agenda.Mark agenda,
      Mark mark,
      @Nullable Level outer) {}

  final Agenda agenda = new Agenda();
  final Strata strata = new Strata();
  final Assumptions assumptions;
  private final Trail trail;
  private final Runnable afterUndoing;

  /** That of the lowest stratum. */
  @Nullable Failure failure;

  long serial;

  // Of the open transactions.
  private final ArrayList<Fact> activated = new ArrayList<>();
  private final ArrayList<Firing> undone = new ArrayList<>();
  private @Nullable Level level;
  long transactionStart;
  private long activationStart;
  private int activatedBefore;

  DerivationGraph(Trail trail, Runnable afterUndoing) {
    this.trail = trail;
    this.afterUndoing = afterUndoing;
    this.assumptions = new Assumptions(trail, this::queue);
  }

  long nextSerial() {
    return ++serial;
  }

  private void queue(Fact told) {
    told.age = ++serial;
    agenda.add(told, 0);
  }

  @Nullable Firing failed() {
    return failure == null ? null : failure.firing();
  }

  void fail(Firing firing) {
    List<Fact> roots = List.copyOf(activated.subList(activatedBefore, activated.size()));
    failure = new Failure(firing, activationStart, serial, roots, failure);
  }

  /**
   * Undoes what the next work must not see, and returns the stratum of that work. Returns {@link
   * Agenda#NONE} at the end, or if a failure stands in the way.
   */
  int nextStratum() {
    while (true) {
      int stratum = agenda.lowestStratum();
      int failing = failure == null ? Agenda.NONE : failure.firing().stratum;
      Retraction outdated = strata.review(Math.min(stratum, failing), agenda);
      if (outdated == null) {
        activationStart = serial + 1;
        activatedBefore = activated.size();
        return stratum < failing ? stratum : Agenda.NONE;
      }
      retract(outdated);
    }
  }

  /** Notes a root from which the firings of this transaction can be found. */
  void noteActivated(Fact fact) {
    activated.add(fact);
  }

  /** Carries out a retraction, and starts again the activations whose failures go with it. */
  void retract(Retraction retraction) {
    carryOut(retraction);
    for (Failure repaired; (repaired = firstUndone(failure)) != null; ) {
      failure = without(repaired, Objects.requireNonNull(failure));
      Retraction unfinished = new Retraction();
      for (Fact fact : repaired.activated()) {
        unfinished.addBetween(fact, repaired.first(), repaired.last());
      }
      carryOut(unfinished);
      repaired.activated().forEach(agenda::addAgain);
    }
  }

  private static @Nullable Failure firstUndone(@Nullable Failure lowest) {
    return lowest == null || !lowest.firing().stands() ? lowest : firstUndone(lowest.higher());
  }

  private static @Nullable Failure without(Failure gone, Failure at) {
    return at == gone
        ? at.higher()
        : new Failure(
            at.firing(),
            at.first(),
            at.last(),
            at.activated(),
            without(gone, Objects.requireNonNull(at.higher())));
  }

  private void carryOut(Retraction retraction) {
    List<Firing> all = retraction.spreadWithAbsorbed();
    for (int i = 0; i < all.size(); i++) {
      undone.add(all.get(i));
    }
    retraction.clearStores();
    retraction.revive(agenda, trail);
    afterUndoing.run();
  }

  Level begin() {
    transactionStart = serial + 1;
    level =
        new Level(
            transactionStart,
            activated.size(),
            undone.size(),
            failure,
            agenda.mark(),
            trail.mark(),
            level);
    return level;
  }

  /** Keeps the changes of the innermost transaction; an outer one can still undo them. */
  void commit(Level ending) {
    trail.commit(ending.mark());
    if (ending.outer() == null) {
      for (int i = 0; i < undone.size(); i++) {
        undone.get(i).forget();
      }
      agenda.commit();
      clear(activated);
      clear(undone);
    }
    leave(ending);
  }

  /** Restores the graph. The trail's own rollback must follow. */
  void rollback(Level ending) {
    List<Fact> roots = activated.subList(ending.activated(), activated.size());
    Retraction recent = new Retraction();
    for (Fact fact : roots) {
      recent.addBetween(fact, ending.start(), Long.MAX_VALUE);
    }
    recent.spread().forEach(Firing::discard);
    List<Firing> retracted = undone.subList(ending.undone(), undone.size());
    for (Firing firing : retracted) {
      if (firing.serial >= ending.start()) {
        firing.discard();
      } else {
        firing.setStanding(true);
      }
    }
    roots.clear();
    retracted.clear();
    failure = ending.failure();
    agenda.rollback(ending.agenda());
    strata.rollback();
    leave(ending);
  }

  private void leave(Level ending) {
    level = ending.outer();
    transactionStart = level == null ? 0 : level.start();
  }

  private static void clear(ArrayList<?> list) {
    boolean large = list.size() > LARGEST_TO_KEEP;
    list.clear();
    if (large) {
      list.trimToSize();
    }
  }
}
