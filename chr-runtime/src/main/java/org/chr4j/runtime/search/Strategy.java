package org.chr4j.runtime.search;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides which branch a search explores next. An instance serves one search at a time.
 *
 * <p>Unless it restarts, the rules on a branch fire once: moving about the tree undoes and redoes
 * recorded changes. The price is memory for each branch that has something unexplored below it.
 */
public interface Strategy {
  /**
   * Takes the alternatives of a choice from left to right, or one solution. The handler is in the
   * state that they start from, and may be read. A branch that is never returned is pruned.
   */
  void add(List<Branch> branches);

  /** Removes and returns the branch to explore next, or returns null to end the search. */
  @Nullable Branch next();

  /** Forgets any earlier search. Called before each one. */
  default void reset() {}

  /** Explores the leftmost alternative to its end first, as Prolog does. */
  static Strategy depthFirst() {
    return new DequeStrategy(false);
  }

  /** Explores level by level, and so finds a solution that lies beside an infinite branch. */
  static Strategy breadthFirst() {
    return new DequeStrategy(true);
  }

  /** Explores depth first down to a bound, which grows by the step when all above it is done. */
  static Strategy iterativeDeepening(int step) {
    return new RankedStrategy(round(step)::applyAsInt);
  }

  /**
   * Gives the solutions of {@link #iterativeDeepening} in memory proportional to the depth. It
   * starts again for each bound, so the rules above that fire again, effects and all.
   */
  static Strategy iterativeDeepeningWithRestarts(int step) {
    return new RestartingStrategy(round(step));
  }

  private static ToIntFunction<Branch> round(int step) {
    if (step < 1) {
      throw new IllegalArgumentException("the step must be positive: " + step);
    }
    return branch -> Math.floorDiv(branch.depth() - 1, step);
  }

  /** Explores the paths with no discrepancy, then those with one, and so on, each depth first. */
  static Strategy limitedDiscrepancy() {
    return new RankedStrategy(Branch::discrepancies);
  }

  /**
   * Gives the solutions of {@link #limitedDiscrepancy} in memory proportional to the depth. It
   * starts again for each number of discrepancies, so rules fire again, effects and all.
   */
  static Strategy limitedDiscrepancyWithRestarts() {
    return new RestartingStrategy(Branch::discrepancies);
  }

  /**
   * Explores the cheapest branch first. The cost is read from the handler at each choice and each
   * solution; if it never falls along a path, solutions come cheapest first.
   */
  static Strategy bestFirst(DoubleSupplier cost) {
    Objects.requireNonNull(cost, "cost");
    return RankedStrategy.byState(cost);
  }

  /**
   * Explores depth first and prunes whatever costs as much as the best solution so far, so each
   * solution is cheaper than the one before and the last is optimal. The cost is read from the
   * handler at each choice and each solution, and must never fall along a path.
   */
  static Strategy branchAndBound(DoubleSupplier cost) {
    return new BranchAndBound(Objects.requireNonNull(cost, "cost"));
  }
}
