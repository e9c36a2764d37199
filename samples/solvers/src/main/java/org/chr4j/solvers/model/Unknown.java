package org.chr4j.solvers.model;

import org.chr4j.runtime.term.Var;

/** An integer of the solver: a variable of the user's, or the value of a sum or a multiple. */
record Unknown(Var term, long min, long max) implements Comparable<Unknown> {
  /** Returns the number of values in its range. */
  long size() {
    return max - min + 1;
  }

  @Override
  public int compareTo(Unknown other) {
    return Long.compare(term.id(), other.term.id());
  }
}
