package org.chr4j.runtime.integer;

/**
 * {@code factors[0] * terms[0] + ... <= limit}, with positive factors. By itself it watches
 * nothing, and serves as a row to be summed.
 */
class Inequality extends Propagator {
  static final String RULE = "(linear)";

  final int[] terms;
  final long[] factors;
  final long limit;

  /** -1 for the half of an equation that is its sum negated, or else 1. */
  final int sign;

  /** The terms from this one on are never bounded; they only take away room from the others. */
  final int bounded;

  /** The parts of an inequality. The terms with the widest spans come first. */
  record Form(int[] terms, long[] factors, long limit, int sign, int bounded) {}

  Inequality(Inferences inferences, int condition, Form form) {
    super(inferences, condition, form.terms.length > 2 ? Agenda.Cost.LINEAR : Agenda.Cost.CONSTANT);
    this.terms = form.terms;
    this.factors = form.factors;
    this.limit = form.limit;
    this.sign = form.sign;
    this.bounded = form.bounded;
  }

  @Override
  String rule() {
    return RULE;
  }

  /** Returns how far the least possible sum is below the limit. */
  final long measureSlack() {
    long slack = limit;
    for (int i = 0; i < terms.length; i++) {
      slack -= factors[i] * domains.low[terms[i]];
    }
    return slack;
  }

  /** Returns whether the upper bound of a term says no more than this inequality does. */
  final boolean boundsAlone(int i) {
    return measureSlack() / factors[i] <= domains.high(terms[i]) - domains.low[terms[i]];
  }

  @Override
  boolean propagate() {
    long slack = measureSlack();
    if (slack < 0) {
      return inferences.refute(this, NO_VARIABLE);
    }
    for (int i = 0; i < bounded && isEnforced(); i++) {
      if (!cap(i, slack)) {
        return false;
      }
    }
    return true;
  }

  /** Lets a term exceed its least value by no more than the slack. */
  final boolean cap(int i, long slack) {
    int x = terms[i];
    long low = domains.low[x];
    return factors[i] * (domains.high(x) - low) <= slack
        || inferences.raise(x ^ 1, -low - slack / factors[i], this, i);
  }

  /**
   * The other terms may have taken more room than the conclusion needed. That excess is spent on
   * leaving terms out, the narrowest first, and then on weakening the bounds of the rest.
   */
  @Override
  void explain(int x, long bound, long hint, int time) {
    long excess = -limit - 1;
    for (int i = 0; i < terms.length; i++) {
      excess += factors[i] * (i == hint ? 1 - bound : domains.lowAt(terms[i], time));
    }
    inferences.work += terms.length >> 2;
    for (int i = terms.length - 1; i >= 0; i--) {
      if (i != hint) {
        int term = terms[i];
        long low = domains.lowAt(term, time);
        long rise = low - domains.topLow[term];
        long given = factors[i] * rise <= excess ? rise : rise > 1 ? excess / factors[i] : 0;
        excess -= factors[i] * given;
        inferences.becauseLow(term, low - given);
      }
    }
  }
}
