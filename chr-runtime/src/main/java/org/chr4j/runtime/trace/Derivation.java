package org.chr4j.runtime.trace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a constraint came from: the rule that told it, and the derivations of that rule's heads.
 * {@link #toString} draws the tree.
 *
 * <p>A derivation can be thousands deep, and can reach one constraint by exponentially many paths.
 * Walk it with a stack of your own, and skip the {@linkplain Snapshot#number numbers} already seen.
 */
public final class Derivation {
  /** What put a constraint in the store. */
  public enum Source {
    /** A rule of this handler. */
    RULE,
    /** A call, or a rule of a handler that uses this one. */
    GOAL,
    /** The SAT solver, because of a formula, a clause or a decision. */
    SOLVER,
    /** Unknown, as it happened before the trace was cleared or after it was cut. */
    UNRECORDED
  }

  private final Snapshot constraint;
  private final Source source;
  private final TraceEvent.@Nullable Firing firing;
  private final List<Derivation> premises;
  private final List<Observation> observations;
  private final String remark;

  private Derivation(
      Snapshot constraint,
      Source source,
      TraceEvent.@Nullable Firing firing,
      List<Derivation> premises,
      List<Observation> observations,
      String remark) {
    this.constraint = constraint;
    this.source = source;
    this.firing = firing;
    this.premises = premises;
    this.observations = observations;
    this.remark = remark;
  }

  static Derivation leaf(Snapshot constraint, Source source) {
    return new Derivation(constraint, source, null, List.of(), List.of(), "");
  }

  static Derivation byRule(
      Snapshot constraint,
      TraceEvent.Firing firing,
      List<Derivation> premises,
      List<Observation> observations) {
    return new Derivation(constraint, Source.RULE, firing, premises, observations, "");
  }

  /** Returns this derivation for the constraint as it read at another moment. */
  Derivation seenAs(Snapshot later, String newRemark) {
    return new Derivation(later, source, firing, premises, observations, newRemark);
  }

  /** Returns the constraint; a premise reads as it did when the rule matched it. */
  public Snapshot constraint() {
    return constraint;
  }

  /** Returns what put the constraint in the store. */
  public Source source() {
    return source;
  }

  /** Returns the firing that told the constraint, if the source is a rule. */
  public Optional<TraceEvent.Firing> firing() {
    return Optional.ofNullable(firing);
  }

  /** Returns the name of the rule that told the constraint, if the source is a rule. */
  public Optional<String> rule() {
    return firing().map(TraceEvent.Firing::rule);
  }

  /** Returns the derivations of the firing's heads, kept ones first. */
  public List<Derivation> premises() {
    return premises;
  }

  /** Returns the aggregates and the absences that the firing rests on, as it found them. */
  public List<Observation> observations() {
    return observations;
  }

  /** Returns the constraint and its source on one line. */
  String headline() {
    String origin =
        switch (source) {
          case RULE -> "by " + rule().orElseThrow();
          case GOAL -> "given";
          case SOLVER -> "set by the solver";
          case UNRECORDED -> "origin not recorded";
        };
    return constraint + "  " + origin + (remark.isEmpty() ? "" : " (" + remark + ")");
  }

  /** Draws the tree, a line to a constraint, with each shared part drawn once. */
  @Override
  public String toString() {
    return DerivationPrinter.print(this);
  }
}
