package org.chr4j.runtime.integer;

/** At most so many of some literals are true: a sum of two-valued variables with factors of 1. */
final class Cardinality extends Counter {
  private final int[] literals;
  private final long allowed;

  Cardinality(Inferences inferences, int condition, Form form) {
    super(inferences, condition, form);
    literals = new int[terms.length];
    long room = limit;
    for (int i = 0; i < terms.length; i++) {
      literals[i] = domains.atLeast(terms[i], domains.min(terms[i]) + 1);
      room -= domains.min(terms[i]);
    }
    allowed = room;
  }

  @Override
  String rule() {
    return "(cardinality)";
  }

  @Override
  boolean propagate() {
    if (slack < 0) {
      return inferences.refute(this, allowed + 1);
    }
    for (int i = 0; i < literals.length && slack == 0 && isEnforced(); i++) {
      if (domains.core.value(literals[i]) == 0
          && !inferences.imply(literals[i] ^ 1, this, allowed)) {
        return false;
      }
    }
    inferences.work += literals.length >> 3;
    return true;
  }

  /** The hint is how many true literals to name. */
  @Override
  void explain(int x, long bound, long hint, int time) {
    long missing = hint;
    for (int i = 0; missing > 0; i++) {
      if (domains.core.value(literals[i]) > 0
          && domains.lowAt(terms[i], time) > domains.min(terms[i])) {
        inferences.because(literals[i]);
        missing--;
      }
    }
  }
}
