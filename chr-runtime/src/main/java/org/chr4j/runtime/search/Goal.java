package org.chr4j.runtime.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * Something to tell a handler later: a constraint, an equation, or a conjunction or choice of
 * goals. Immutable. A handler makes the goal for a constraint {@code c} with {@code cGoal(...)}.
 */
public final class Goal {
  private final Task task;
  private final List<Term> terms;
  private final List<Goal> parts;

  Goal(Task task, List<Term> terms, List<Goal> parts) {
    this.task = task;
    this.terms = terms;
    this.parts = parts;
  }

  /** Returns the goal that unifies two terms. */
  public static Goal equal(Term a, Term b) {
    return new Goal(new Equality(a, b, false), List.of(a, b), List.of());
  }

  /** Returns the goal that unifies two terms, and fails if that would make a cyclic term. */
  public static Goal unifyWithOccursCheck(Term a, Term b) {
    return new Goal(new Equality(a, b, true), List.of(a, b), List.of());
  }

  /** Returns the goal that runs the goals from left to right. With none, it succeeds. */
  public static Goal allOf(Goal... goals) {
    return allOf(List.of(goals));
  }

  /** Returns the goal that runs the goals in order. With none, it succeeds. */
  public static Goal allOf(List<Goal> goals) {
    return new Goal(new Control.Sequence(tasks(goals)), List.of(), List.copyOf(goals));
  }

  /** Returns the choice between the goals. With none, it fails. */
  public static Goal anyOf(Goal... goals) {
    return anyOf(List.of(goals));
  }

  /** Returns the choice between the goals. With none, it fails. */
  public static Goal anyOf(List<Goal> goals) {
    return new Goal(new Control.Choice(tasks(goals)), List.of(), List.copyOf(goals));
  }

  /**
   * Returns a goal that asks the supplier what to do when its turn comes. The supplier may read the
   * store, so this is how Java code picks the next variable to label.
   */
  public static Goal defer(Supplier<Goal> supplier) {
    return new Goal(new Control.Deferred(Objects.requireNonNull(supplier)), List.of(), List.of());
  }

  Task task() {
    return task;
  }

  /** Returns the variables written in the goal, apart from those of deferred goals. */
  Set<Var> variables() {
    Set<Var> variables = new LinkedHashSet<>();
    Set<Goal> seen = new HashSet<>();
    Deque<Goal> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Goal goal = pending.pop();
      if (seen.add(goal)) {
        for (Term term : goal.task instanceof Told told ? List.of(told.toTerm()) : goal.terms) {
          variables.addAll(Cells.of(term, Cells.Reach.WRITTEN));
        }
        for (int i = goal.parts.size() - 1; i >= 0; i--) {
          pending.push(goal.parts.get(i));
        }
      }
    }
    return variables;
  }

  private static Task[] tasks(List<Goal> goals) {
    Task[] tasks = new Task[goals.size()];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = goals.get(i).task;
    }
    return tasks;
  }
}
