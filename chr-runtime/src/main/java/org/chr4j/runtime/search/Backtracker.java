package org.chr4j.runtime.search;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Driver;
import org.chr4j.runtime.engine.Task;
import org.jspecify.annotations.Nullable;

/** Runs a continuation depth first, from one solution to the next. */
final class Backtracker extends Driver {
  enum Outcome {
    SOLVED,
    FAILED,
    /** Stopped at a choice that is a strategy's to make. */
    BRANCHED,
    /** An error has reached a {@code catch/3} that began on an earlier branch of a search. */
    CAUGHT
  }

  private static final int BACKTRACKS_PER_POLL = 16;

  private final PlainEngine plain;

  /** The search that makes all choices but those within a condition, if there is one. */
  private final @Nullable Search search;

  private @Nullable ChoicePoint newest;
  private @Nullable ChoicePoint oldest;
  private List<Continuation> branches = List.of();
  private long caughtAt;
  private int backtracks;
  private int choices;

  Backtracker(PlainEngine engine, @Nullable Continuation pending, @Nullable Search search) {
    super(engine, pending);
    this.plain = engine;
    this.search = search;
  }

  Outcome run() {
    return run(false);
  }

  /** Goes on from a solution to the next. */
  Outcome resume() {
    return run(true);
  }

  /** Returns how many choices lead to the present state, apart from those within conditions. */
  int choices() {
    return choices;
  }

  /** Returns what each alternative has to do, after a branching or a catch. */
  List<Continuation> branches() {
    return branches;
  }

  /** Returns when the goal of the catch began, after {@link Outcome#CAUGHT}. */
  long caughtAt() {
    return caughtAt;
  }

  private Outcome run(boolean failsFirst) {
    Backtracker outer = plain.running;
    plain.running = this;
    try {
      for (boolean failing = failsFirst; ; failing = true) {
        try {
          return failing && !backtrack() ? Outcome.FAILED : solve();
        } catch (EvaluationException error) {
          if (!unwindTo(error)) {
            return Outcome.CAUGHT;
          }
        }
      }
    } finally {
      plain.running = outer;
    }
  }

  private Outcome solve() {
    while (!drive()) {
      Task fork = plain.takeFork();
      if (fork == null) {
        if (!backtrack()) {
          return Outcome.FAILED;
        }
      } else if (search != null && newest == null && !plain.conditional) {
        branches = branchesOf(fork);
        return Outcome.BRANCHED;
      } else {
        int first = plain.alternatives == 0 ? Long.numberOfTrailingZeros(plain.among) : 0;
        choices += plain.conditional ? 0 : 1;
        if (plain.alternatives != 1) {
          open(fork);
        }
        fork.run(engine, first);
      }
    }
    return Outcome.SOLVED;
  }

  /**
   * Leaves the choice point of the nearest catch as the newest; returns false if that is a
   * search's.
   */
  private boolean unwindTo(EvaluationException error) {
    Catch.Exit exit = nearest(Catch.Exit.class);
    if (exit == null) {
      throw error;
    }
    plain.takeFork();
    exit.owner.take(error);
    cutTo(exit.began);
    caughtAt = exit.began;
    branches = List.of(Continuation.of(new Control.Alternative(exit.owner, 1), after(exit)));
    return newest != null;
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
    point.among = plain.among & plain.among - 1;
    point.conditional = plain.conditional;
    point.next = 1;
    point.choices = choices;
    point.rest = pending;
    newest = point;
  }

  private List<Continuation> branchesOf(Task choice) {
    // The second alternative of a catch comes only with an error.
    int count = choice instanceof Catch ? 1 : plain.alternatives;
    return IntStream.range(0, count == 0 ? Long.SIZE : count)
        .filter(i -> count > 0 || (plain.among >>> i & 1) != 0)
        .mapToObj(i -> Continuation.of(new Control.Alternative(choice, i), pending))
        .toList();
  }

  /** The innermost condition has succeeded: drops its else branch and the choices inside it. */
  void cut() {
    ChoicePoint point = Objects.requireNonNull(newest);
    while (!point.conditional) {
      point = Objects.requireNonNull(point.close());
    }
    choices = point.choices;
    close(point);
  }

  /** Drops the choices that were made after a time. */
  void cutTo(long barrier) {
    ChoicePoint point = newest;
    if (point != null && point.mark.time() > barrier) {
      while (point.older != null && point.older.mark.time() > barrier) {
        point = Objects.requireNonNull(point.close());
      }
      close(point);
    }
    if (search != null && newest == null) {
      search.prune(barrier);
    }
  }

  /** Drops the choice point of a catch whose goal has left no other. */
  void leave(Catch finished) {
    if (newest != null && newest.choice == finished) {
      choices = newest.choices - 1;
      close(newest);
    }
  }

  private void close(ChoicePoint point) {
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
    choices = point.choices;
    int alternative = point.take();
    if (point.isSpent()) {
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
