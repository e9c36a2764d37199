package org.chr4j.runtime.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Scope;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Walks the tree of a goal's choices in the order of a strategy. Each branch on the path to the
 * present state holds a mark; a move rolls back to the common ancestor and redoes recorded changes
 * from there. After De Koninck, Schrijvers and Demoen, "Search Strategies in CHR(Prolog)".
 */
final class Search implements Spliterator<Solution> {
  private final PlainEngine engine;
  private final Strategy strategy;
  private final Set<Var> variables;
  private final Task goal;
  private @Nullable Scope scope;
  private @Nullable Branch position;
  private @Nullable Backtracker backtracker;
  private @Nullable Solution latest;
  private boolean finished;

  Search(PlainEngine engine, Goal goal, Strategy strategy) {
    this.engine = engine;
    this.strategy = strategy;
    this.variables = goal.variables();
    this.goal = goal.task();
  }

  @Override
  public boolean tryAdvance(Consumer<? super Solution> action) {
    if (finished) {
      return false;
    }
    if (scope != null && !scope.isOpen()) {
      throw new IllegalStateException("the search ended with the checkpoint or search around it");
    }
    engine.begin();
    Solution found = null;
    try {
      found =
          strategy instanceof DequeStrategy plain && plain.isDepthFirst() ? backtrack() : advance();
    } finally {
      latest = found;
      if (found == null) {
        finished = true;
        Objects.requireNonNull(scope).finish(false);
      }
      engine.access.leave();
    }
    if (found != null) {
      action.accept(found);
    }
    return found != null;
  }

  /** Depth first, the choice points are all the tree that is needed. */
  private @Nullable Solution backtrack() {
    Backtracker run = backtracker;
    boolean first = run == null;
    if (run == null) {
      scope = engine.openScope();
      run = new Backtracker(engine, Continuation.of(goal, null), null);
      backtracker = run;
    }
    Objects.requireNonNull(scope).closeInner();
    engine.poll();
    boolean solved = (first ? run.run() : run.resume()) == Backtracker.Outcome.SOLVED;
    return solved ? new Solution(this, variables, run.choices()) : null;
  }

  /** Gives up the alternatives of the choices that the present branch has made since a time. */
  void prune(long barrier) {
    for (Branch at = position;
        at != null && at.parent != null && isAfter(at, barrier);
        at = at.parent) {
      at.parent.chosen = at;
      // A branch further left may reach the cut first, once a round gets that far.
      Branch cutter = Objects.requireNonNull(position);
      cutter.round = Math.max(cutter.round, at.parent.latestRoundBelow);
    }
  }

  /** The path to the present state has survived every cut, so the walk can stop there. */
  private static boolean isPruned(Branch branch) {
    for (Branch at = branch; at.mark == null && at.parent != null; at = at.parent) {
      if (at.parent.chosen != null && at.parent.chosen != at) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAfter(Branch branch, long time) {
    return Objects.requireNonNull(branch.mark).time() > time;
  }

  private @Nullable Solution advance() {
    if (scope == null) {
      scope = engine.openScope();
      strategy.reset();
      exploreRoot();
    }
    scope.closeInner();
    Solution found = nextSolution();
    while (found == null && strategy instanceof RestartingStrategy rounds && rounds.widens()) {
      while (position != null) {
        leave(position);
      }
      exploreRoot();
      found = nextSolution();
    }
    return found;
  }

  private void exploreRoot() {
    explore(new Branch(this, null, 0, Continuation.of(goal, null)));
  }

  private @Nullable Solution nextSolution() {
    for (Branch next; (next = engine.access.lend(strategy::next)) != null; ) {
      if (next.search != this || next.taken) {
        throw new IllegalStateException("the strategy returned a branch that it was not holding");
      }
      next.taken = true;
      engine.poll();
      Branch parent = Objects.requireNonNull(next.parent);
      if (isPruned(next)
          || (strategy instanceof RestartingStrategy rounds && rounds.passesOver(next))) {
        finish(next);
        continue;
      }
      moveTo(parent);
      if (next.isSolution()) {
        enter(next);
        finish(next);
        return new Solution(this, variables, next.depth());
      }
      explore(next);
    }
    return null;
  }

  private void enter(Branch branch) {
    branch.mark = engine.trail.mark();
    position = branch;
  }

  private void explore(Branch first) {
    for (Branch branch = first; branch != null; ) {
      branch = exploreOne(branch);
    }
  }

  /** Returns the branch that recovers from an error, which cannot wait for its turn, or null. */
  private @Nullable Branch exploreOne(Branch branch) {
    enter(branch);
    Backtracker run = new Backtracker(engine, branch.work, this);
    branch.work = null;
    List<Branch> children = new ArrayList<>();
    switch (run.run()) {
      case SOLVED -> children.add(new Branch(this, branch, 0, null));
      case BRANCHED -> {
        for (Continuation work : run.branches()) {
          children.add(new Branch(this, branch, children.size(), work));
        }
      }
      case FAILED -> {
        finish(branch);
        leave(branch);
        return null;
      }
      case CAUGHT -> {
        Branch goal = branch;
        while (isAfter(goal, run.caughtAt())) {
          goal = Objects.requireNonNull(goal.parent);
        }
        Branch origin = Objects.requireNonNull(goal.parent);
        origin.openChildren++;
        finish(branch);
        moveTo(origin);
        Branch recovery = new Branch(this, origin, 1, run.branches().get(0));
        recovery.round = branch.round;
        return recovery;
      }
    }
    branch.openChildren = children.size();
    engine.access.lend(
        () -> {
          strategy.add(Collections.unmodifiableList(children));
          return children;
        });
    return null;
  }

  /** Notes that nothing below the branch is left to explore. */
  private static void finish(Branch branch) {
    for (Branch above = branch.parent; above != null && --above.openChildren == 0; ) {
      above.changes = null;
      above = above.parent;
    }
  }

  private void moveTo(Branch target) {
    Deque<Branch> down = new ArrayDeque<>();
    Branch ancestor = target;
    while (ancestor.mark == null) {
      down.push(ancestor);
      ancestor = Objects.requireNonNull(ancestor.parent);
    }
    while (position != ancestor) {
      leave(Objects.requireNonNull(position));
    }
    for (Branch branch : down) {
      branch.mark = engine.trail.redo(Objects.requireNonNull(branch.changes));
      position = branch;
      engine.noteUndone();
    }
  }

  private void leave(Branch branch) {
    Mark mark = Objects.requireNonNull(branch.mark);
    if (branch.openChildren > 0 && branch.changes == null) {
      branch.changes = engine.trail.preserve(mark);
    }
    engine.rollback(mark);
    branch.mark = null;
    position = branch.parent;
  }

  boolean isAt(Solution solution) {
    return latest == solution && scope != null && scope.isOpen();
  }

  void commit(Solution solution) {
    if (!isAt(solution)) {
      throw new IllegalStateException(
          "only the latest solution of an open search can be committed");
    }
    end(true);
  }

  void close() {
    end(false);
  }

  private void end(boolean keep) {
    finished = true;
    if (scope != null && scope.isOpen()) {
      scope.end(keep);
    }
  }

  /** Never splits, as there is one store to move about. */
  @Override
  public @Nullable Spliterator<Solution> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
