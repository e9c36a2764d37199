package org.chr4j.runtime.sat;

/** Not for users: reasoning beyond the clauses, which joins in a search through {@link Cdcl}. */
public interface Theory {
  /**
   * Does one piece of pending work, such as taking in an assigned literal. Called when unit
   * propagation has nothing left to do.
   *
   * @return false if there was none
   */
  boolean propagate();

  /** Fills the list with the false literals behind a literal that it implied without saying why. */
  default void explain(int literal, IntList reason) {
    throw new UnsupportedOperationException("the theory defers no reasons");
  }

  /** Returns a literal to decide, or {@link Literals#NONE} to leave the choice to the core. */
  default int decide() {
    return Literals.NONE;
  }

  /**
   * Called when all decidable variables are assigned.
   *
   * @return a literal to decide, or {@link Literals#NONE} to accept the assignment; either is
   *     ignored if this call has changed the assignment or contradicted it
   */
  int finish();

  /** A decision is about to be made. */
  void openLevel();

  /** All levels above the given one have been unassigned. */
  void backtrack(int level);

  /** Returns whether the search should pause. Asked between any two pieces of work. */
  boolean shouldStop();

  /** A conflict has been learned from. */
  void learned();
}
