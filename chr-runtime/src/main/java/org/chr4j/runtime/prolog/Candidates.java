package org.chr4j.runtime.prolog;

import org.chr4j.runtime.term.Term;

/** The clauses that a call has still to try. Immutable, so that a choice point can hold it. */
public final class Candidates {
  private final Clause[] clauses;
  private final int position;
  private final int end;
  private final Term[] arguments;
  private final long generation;

  /** Moves on to the first that may match, under the present bindings. */
  Candidates(Clause[] clauses, int start, int end, Term[] arguments, long generation) {
    int first = start;
    while (first < end
        && (clauses[first].erased <= generation || !clauses[first].mayMatch(arguments))) {
      first++;
    }
    this.clauses = clauses;
    this.position = first;
    this.end = end;
    this.arguments = arguments;
    this.generation = generation;
  }

  /** Returns whether there is none. */
  public boolean isEmpty() {
    return position == end;
  }

  /** Returns the first. */
  public Clause first() {
    return clauses[position];
  }

  /** Returns the others. */
  public Candidates rest() {
    return new Candidates(clauses, position + 1, end, arguments, generation);
  }
}
