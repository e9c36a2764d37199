package org.chr4j.runtime.integer;

import org.chr4j.runtime.sat.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Enforces a constraint while a literal, its condition, is true. It draws conclusions through
 * {@link Inferences} without saying why, and is asked for a reason only if a conflict needs one.
 * Propagators are made on the top level.
 */
abstract class Propagator {
  /** The variable of a conclusion that is not a bound. */
  static final int NO_VARIABLE = -1;

  final Inferences inferences;
  final Domains domains;
  final int condition;
  final int cost;
  boolean queued;
  @Nullable Propagator next;

  Propagator(Inferences inferences, int condition, Agenda.Cost cost) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.condition = condition;
    this.cost = cost.ordinal();
  }

  /** Returns the name of its reasons in the proof. */
  abstract String rule();

  /** Draws conclusions; returns false at a conflict. */
  abstract boolean propagate();

  /**
   * Tells {@link Inferences} what, besides the condition, led to a conclusion.
   *
   * @param x the variable whose lower bound was raised, if any
   * @param bound the bound to account for, which may be less than was concluded
   * @param hint what came with the conclusion
   * @param time how many literals were assigned then; only those may be named
   */
  abstract void explain(int x, long bound, long hint, int time);

  /** Has it run now, and whenever its condition becomes true. */
  final void start() {
    if (!isEnforced()) {
      domains.meanings.watch(condition, this, NO_VARIABLE);
    }
    notice(NO_VARIABLE);
  }

  /** Hears of an event that it watches. */
  void notice(long tag) {
    if (isEnforced()) {
      schedule();
    }
  }

  /** Forgets the events that it has not acted on. */
  void cancel() {}

  /** Adds the negations of the constraints that its reasons rest on. */
  void addPremises(IntList clause) {
    clause.add(condition ^ 1);
  }

  final void schedule() {
    if (!queued) {
      inferences.agenda.add(this);
    }
  }

  final boolean isEnforced() {
    return domains.core.value(condition) > 0;
  }

  final boolean isOff() {
    return domains.core.value(condition) < 0;
  }
}
