package org.chr4j.adaptive;

/** A guard that holds, until a test has it throw at a chosen use. */
public final class Fuse {
  /** What the guard throws. */
  static final class Blown extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static int usesLeft = -1;

  private Fuse() {}

  public static boolean holds() {
    if (usesLeft >= 0 && usesLeft-- == 0) {
      throw new Blown();
    }
    return true;
  }

  static void blowAfter(int uses) {
    usesLeft = uses;
  }

  static void disarm() {
    usesLeft = -1;
  }
}
