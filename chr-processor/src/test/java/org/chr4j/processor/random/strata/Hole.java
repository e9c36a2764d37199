package org.chr4j.processor.random.strata;

/** A logical variable of a session. */
record Hole(int index) {
  static final int COUNT = 3;

  @Override
  public String toString() {
    return "H" + index;
  }
}
