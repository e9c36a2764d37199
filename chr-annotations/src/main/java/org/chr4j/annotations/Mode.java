package org.chr4j.annotations;

/**
 * A way to run rules, chosen with {@link Handler#modes()}. Class names below are for {@code Leq}.
 */
public enum Mode {
  /**
   * Generates {@code LeqHandler}: the refined operational semantics over a multiset store, with
   * atomic calls, search and entailment.
   */
  PLAIN,

  /**
   * Generates {@code LeqAdaptiveHandler}: constraints are told under labels, deleting a label
   * undoes what followed from it, and an inconsistency is explained by the labels that caused it.
   */
  ADAPTIVE,

  /**
   * Generates {@code LeqSatHandler}: constraints are the atoms of Boolean formulas, which a
   * clause-learning solver decides with the rules as its theory.
   */
  SAT
}
