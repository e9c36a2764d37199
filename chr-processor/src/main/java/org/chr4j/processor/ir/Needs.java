package org.chr4j.processor.ir;

/**
 * What a mode needs of the compiler. The stages after {@code check} ask this, and never the mode.
 *
 * @param negations whether each constraint has a second store, for its negative literals
 * @param nesting whether a body runs the rules of its goals, rather than queue them
 * @param history where the propagations that have fired are remembered
 * @param retries whether any stored constraint may have to try its occurrences again
 * @param bareBindings whether bindings carry no reasons, so that a variable and its value are one
 * @param strata whether a rule waits until all that it aggregates or misses has settled
 */
public record Needs(
    boolean negations,
    boolean nesting,
    History history,
    boolean retries,
    boolean bareBindings,
    boolean strata) {
  public static final Needs PLAIN = new Needs(false, true, History.IN_NODES, false, true, false);
  public static final Needs ADAPTIVE =
      new Needs(false, true, History.IN_DERIVATION, true, false, true);
  public static final Needs SAT = new Needs(true, false, History.NOWHERE, false, false, false);

  /** Where a propagation history is kept. */
  public enum History {
    IN_NODES,
    IN_DERIVATION,
    NOWHERE
  }
}
