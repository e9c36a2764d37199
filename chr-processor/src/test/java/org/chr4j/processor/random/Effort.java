package org.chr4j.processor.random;

/** Bounds the interpreter's work on one session, in partners tried. */
final class Effort {
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private long left = Long.MAX_VALUE;

  void allow(long partners) {
    left = partners;
  }

  void spend() {
    if (--left < 0) {
      throw new Exhausted();
    }
  }
}
