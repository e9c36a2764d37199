package org.chr4j.runtime.smchr;

import org.chr4j.runtime.sat.ClauseListener;
import org.chr4j.runtime.term.Term;

/**
 * Hears the whole proof as it is made, in DIMACS literals. The given clauses encode the formulas;
 * each generated clause is an instance of a rule or holds by the laws of equality; each learned
 * clause follows from those before it by unit propagation.
 */
public interface ProofLog extends ClauseListener {
  /** The name under which clauses about equality and congruence are reported. */
  String EQUALITY = "(equality)";

  /** A variable stands for an atom. The others are defined by given clauses. */
  void atom(int variable, Term atom);

  /**
   * A rule generated a clause. It begins with the negations of the rule's heads, kept ones first,
   * goes on with the negated equations that the match needed, and ends with the body's literals.
   */
  void generated(int[] clause, String rule, int heads);
}
