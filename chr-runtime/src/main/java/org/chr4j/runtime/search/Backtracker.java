package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Driver;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Mark;
import org.jspecify.annotations.Nullable;

/** Runs a continuation depth first, up to its first solution. */
final class Backtracker extends Driver {
  enum Outcome {
    SOLVED,
    FAILED,
    /** Stopped at a choice that is a strategy's to make. */
    BRANCHED
  }

  private static final class ChoicePoint {
    final Task[] alternatives;
    final boolean conditional;
    final @Nullable Continuation rest;
    final @Nullable ChoicePoint older;
    final Mark mark;
    int next = 1;

    ChoicePoint(
        PlainEngine.Fork fork,
        @Nullable Continuation rest,
        @Nullable ChoicePoint older,
        Mark mark) {
      this.alternatives = fork.alternatives();
      this.conditional = fork.conditional();
      this.rest = rest;
      this.older = older;
      this.mark = mark;
    }
  }

  private final PlainEngine plain;
  private final boolean leavesChoices;
  private @Nullable ChoicePoint newest;
  private Task[] alternatives = {};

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
        PlainEngine.Fork fork = plain.takeFork();
        if (fork == null) {
          if (!backtrack()) {
            return Outcome.FAILED;
          }
        } else if (leavesChoices && newest == null && !fork.conditional()) {
          alternatives = fork.alternatives();
          return Outcome.BRANCHED;
        } else {
          if (fork.alternatives().length > 1) {
            newest = new ChoicePoint(fork, pending, newest, engine.trail.mark());
          }
          pending = new Continuation(fork.alternatives()[0], pending);
        }
      }
      return Outcome.SOLVED;
    } finally {
      plain.running = outer;
    }
  }

  /** Returns what each alternative has to do, after {@link Outcome#BRANCHED}. */
  List<Continuation> branches() {
    List<Continuation> branches = new ArrayList<>(alternatives.length);
    for (Task alternative : alternatives) {
      branches.add(new Continuation(alternative, pending));
    }
    return branches;
  }

  /** The innermost condition has succeeded: drops its else branch and the choices inside it. */
  void cut() {
    ChoicePoint point = Objects.requireNonNull(newest);
    while (!point.conditional) {
      point = Objects.requireNonNull(point.older);
    }
    engine.trail.commit(point.mark);
    newest = point.older;
  }

  private boolean backtrack() {
    ChoicePoint point = newest;
    if (point == null) {
      return false;
    }
    // Choices alone can take exponential time, with few firings in between.
    engine.poll();
    pending = new Continuation(point.alternatives[point.next++], point.rest);
    if (point.next == point.alternatives.length) {
      engine.trail.rollback(point.mark);
      newest = point.older;
    } else {
      engine.trail.retry(point.mark);
    }
    engine.noteUndone();
    return true;
  }
}
