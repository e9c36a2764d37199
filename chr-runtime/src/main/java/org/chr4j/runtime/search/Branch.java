package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.store.Delta;
import org.chr4j.runtime.store.Mark;
import org.jspecify.annotations.Nullable;

/** An alternative that a search has not yet explored, or a solution that it has not yet given. */
public final class Branch {
  final Search search;
  final @Nullable Branch parent;

  /** What exploring it runs; null once that has begun. */
  @Nullable Continuation work;

  /** Set while the branch is on the path to the present state. */
  @Nullable Mark mark;

  /** What exploring it changed, once the search has left it and must come back. */
  @Nullable Delta changes;

  /** The only child that a cut has left it, if one has. */
  @Nullable Branch chosen;

  /** Whether the strategy has returned it. */
  boolean taken;

  /** How many of its children still have something unexplored. */
  int openChildren;

  /** In a search that restarts, the first round that can tell whether it is reached. */
  int round;

  /** The latest round of any branch below it that the search has come to. */
  int latestRoundBelow;

  /** The distance from the root, counting the step to a solution. */
  final int level;

  private final int index;
  private final int discrepancies;
  private final boolean solution;

  Branch(Search search, @Nullable Branch parent, int index, @Nullable Continuation work) {
    this.search = search;
    this.parent = parent;
    this.index = index;
    this.work = work;
    this.solution = work == null;
    this.level = parent == null ? 0 : parent.level + 1;
    this.discrepancies = parent == null ? 0 : parent.discrepancies + Math.min(index, 1);
  }

  /** Returns the number of choices made on the way here, this one included. */
  public int depth() {
    return solution ? level - 1 : level;
  }

  /** Returns its place among the alternatives of its choice, from 0. */
  public int index() {
    return index;
  }

  /** Returns how many of the choices on the way here did not take their first alternative. */
  public int discrepancies() {
    return discrepancies;
  }

  /** Returns whether it is a solution, which the search gives out when the strategy picks it. */
  public boolean isSolution() {
    return solution;
  }
}
