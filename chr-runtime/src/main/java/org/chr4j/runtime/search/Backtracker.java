package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Driver;
import org.chr4j.runtime.engine.Task;
import org.jspecify.annotations.Nullable;

/** Runs a continuation depth first, up to its first solution. */
final class Backtracker extends Driver {
  enum Outcome {
    SOLVED,
    FAILED,
    /** Stopped at a choice that is a strategy's to make. */
    BRANCHED
  }

  private static final int BACKTRACKS_PER_POLL = 16;

  private final PlainEngine plain;
  private final boolean leavesChoices;
  private @Nullable ChoicePoint newest;
  private @Nullable ChoicePoint oldest;
  private List<Continuation> branches = List.of();
  private int backtracks;

  /** With {@code leavesChoices}, only the choices within a condition are made here. */
  Backtracker(PlainEngine engine, @Nullable Continuation pending, boolean leavesChoices) {
    super(engine, pending);
    this.plain = engine;
    this.leavesChoices = leavesChoices;
  }

  Outcome run() {
    Backtracker outer = plain.running;
    plain.running = this;
    try {
      while (!drive()) {
        Task fork = plain.takeFork();
        if (fork == null) {
          if (!backtrack()) {
            return Outcome.FAILED;
          }
        } else if (leavesChoices && newest == null && !plain.conditional) {
          branches = branchesOf(fork);
          return Outcome.BRANCHED;
        } else {
          if (plain.alternatives > 1) {
            open(fork);
          }
          fork.run(engine, 0);
        }
      }
      return Outcome.SOLVED;
    } finally {
      plain.running = outer;
    }
  }

  private void open(Task choice) {
    ChoicePoint point = newest == null ? oldest : newest.newer;
    if (point != null) {
      engine.trail.setAgain(point.mark);
    } else if (newest == null) {
      point = new ChoicePoint(null, engine.trail.mark());
      oldest = point;
    } else {
      point = new ChoicePoint(newest, engine.trail.mark());
      newest.newer = point;
    }
    point.choice = choice;
    point.alternatives = plain.alternatives;
    point.conditional = plain.conditional;
    point.next = 1;
    point.rest = pending;
    newest = point;
  }

  /** Returns what each alternative has to do, after {@link Outcome#BRANCHED}. */
  List<Continuation> branches() {
    return branches;
  }

  private List<Continuation> branchesOf(Task choice) {
    List<Continuation> all = new ArrayList<>(plain.alternatives);
    for (int i = 0; i < plain.alternatives; i++) {
      all.add(Continuation.of(new Control.Alternative(choice, i), pending));
    }
    return all;
  }

  /** The innermost condition has succeeded: drops its else branch and the choices inside it. */
  void cut() {
    ChoicePoint point = Objects.requireNonNull(newest);
    while (!point.conditional) {
      point = Objects.requireNonNull(point.close());
    }
    engine.trail.commit(point.mark);
    newest = point.close();
  }

  private boolean backtrack() {
    ChoicePoint point = newest;
    if (point == null) {
      return false;
    }
    // Choices alone can take exponential time, with few firings in between.
    if (++backtracks % BACKTRACKS_PER_POLL == 0) {
      engine.poll();
    }
    Task choice = Objects.requireNonNull(point.choice);
    pending = point.rest;
    int alternative = point.next++;
    if (point.next == point.alternatives) {
      engine.trail.rollback(point.mark);
      newest = point.close();
    } else {
      engine.trail.retry(point.mark);
    }
    engine.noteUndone();
    choice.run(engine, alternative);
    return true;
  }
}
