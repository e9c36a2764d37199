package org.chr4j.runtime.labelling;

/** One try of one alternative. Trying it again later is another decision. */
final class Decision {
  final int choice;
  final int alternative;
  final int label;

  /** Later decisions have greater steps. */
  final long step;

  boolean stands = true;

  Decision(int choice, int alternative, int label, long step) {
    this.choice = choice;
    this.alternative = alternative;
    this.label = label;
    this.step = step;
  }
}
