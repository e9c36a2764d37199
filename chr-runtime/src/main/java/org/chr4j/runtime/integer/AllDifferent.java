package org.chr4j.runtime.integer;

import org.chr4j.runtime.sat.IntList;

/** Takes the value of each fixed item, a variable plus an offset, away from the other items. */
final class AllDifferent extends Propagator {
  static final String RULE = "(allDifferent)";

  private final int[] variables;
  private final long[] offsets;
  private final IntList fixed = new IntList();

  AllDifferent(Inferences inferences, int condition, int[] variables, long[] offsets) {
    super(inferences, condition, Agenda.Cost.CONSTANT);
    this.variables = variables;
    this.offsets = offsets;
    for (int i = 0; i < variables.length; i++) {
      domains.watchFixed(variables[i], this, i);
    }
  }

  @Override
  String rule() {
    return RULE;
  }

  @Override
  void notice(long tag) {
    if (!isEnforced()) {
      return;
    }
    if (tag != NO_VARIABLE) {
      fixed.add((int) tag);
    }
    for (int i = 0; tag == NO_VARIABLE && i < variables.length; i++) {
      if (domains.isFixed(variables[i])) {
        fixed.add(i);
      }
    }
    schedule();
  }

  @Override
  void cancel() {
    fixed.truncate(0);
  }

  @Override
  boolean propagate() {
    boolean consistent = true;
    for (int k = 0; consistent && k < fixed.size(); k++) {
      int item = fixed.get(k);
      long value = domains.low[variables[item]] + offsets[item];
      for (int i = 0; consistent && i < variables.length; i++) {
        consistent = i == item || inferences.remove(variables[i], value - offsets[i], this, item);
      }
    }
    cancel();
    return consistent;
  }

  @Override
  void explain(int x, long bound, long hint, int time) {
    inferences.becauseFixed(variables[(int) hint]);
  }
}
