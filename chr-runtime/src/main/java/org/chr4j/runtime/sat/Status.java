package org.chr4j.runtime.sat;

/** How a search ended. */
public enum Status {
  /** There is a solution, and the solver is at it. */
  SAT,
  /** There is no solution, or none under the assumptions. */
  UNSAT,
  /**
   * The rules found no contradiction in the assignment that the solver is at. Only for rules that
   * are not declared complete, which might have missed one.
   */
  UNKNOWN,
  /** A limit or an interrupt ended the search. Solving again goes on from there. */
  STOPPED
}
