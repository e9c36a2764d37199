package org.chr4j.runtime.integer;

import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.term.Term;

/** What the integer theory needs of the solver that it is part of. */
public interface Host {
  /** Returns the positive literal of a new propositional variable. */
  int newLiteral();

  /** Adds a clause that encodes a formula. */
  void addClause(IntList clause);

  /** Returns whether anybody hears the proof. The next three methods are called only if so. */
  boolean logs();

  /** Returns a new logical variable, to stand for an integer one in the proof. */
  Term newName(String name);

  /** Reports what a literal stands for. */
  void logAtom(int literal, Term atom);

  /** Reports a clause that begins with the negations of the constraints that it follows from. */
  void logReason(IntList clause, String rule, int constraints);

  /** Notes a batch of work, so that limits also bound a search without conflicts. */
  void worked();

  /** Returns whether a limit has been reached. */
  boolean isStopped();
}
