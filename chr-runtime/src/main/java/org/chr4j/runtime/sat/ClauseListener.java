package org.chr4j.runtime.sat;

/**
 * Hears a proof as it is made, in DIMACS literals. Each learned clause follows from the clauses
 * before it by unit propagation; an empty one ends a refutation.
 */
public interface ClauseListener {
  /** A clause was given. */
  void given(int[] clause);

  /** A clause was learned. */
  void learned(int[] clause);

  /** A clause that was not given has been deleted, so a checker may forget it. */
  default void deleted(int[] clause) {}
}
