package org.chr4j.runtime.integer;

/** A weighted sum differs from a number. It waits until at most one term is open. */
final class Disequality extends Propagator {
  private final int[] variables;
  private final long[] factors;
  private final long excluded;

  Disequality(Inferences inferences, int condition, Sum sum, long excluded) {
    super(inferences, condition, Agenda.Cost.CONSTANT);
    this.variables = sum.ids();
    this.factors = sum.factors;
    this.excluded = excluded;
    for (int x : variables) {
      domains.watchFixed(x, this, 0);
    }
  }

  @Override
  String rule() {
    return Inequality.RULE;
  }

  @Override
  void notice(long tag) {
    if (!isOff()) {
      schedule();
    }
  }

  @Override
  boolean propagate() {
    int open = NO_VARIABLE;
    long rest = excluded;
    for (int i = 0; i < variables.length; i++) {
      if (domains.isFixed(variables[i])) {
        rest -= factors[i] * domains.low[variables[i]];
      } else if (open == NO_VARIABLE) {
        open = i;
      } else {
        return true;
      }
    }
    if (open == NO_VARIABLE) {
      return rest != 0 || inferences.refute(this, NO_VARIABLE);
    }
    return !isEnforced()
        || rest % factors[open] != 0
        || inferences.remove(variables[open], rest / factors[open], this, open);
  }

  @Override
  void explain(int x, long bound, long hint, int time) {
    for (int i = 0; i < variables.length; i++) {
      if (i != hint) {
        inferences.becauseFixed(variables[i]);
      }
    }
  }
}
