package org.chr4j.runtime.builtin;

/** For generated code: the natural order. Of two that tie, the first is chosen. */
public final class Comparables {
  private Comparables() {}

  /** Compares two values. */
  public static <T extends Comparable<? super T>> int compare(T a, T b) {
    return a.compareTo(b);
  }

  /** Returns the lesser. */
  public static <T extends Comparable<? super T>> T min(T a, T b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  /** Returns the greater. */
  public static <T extends Comparable<? super T>> T max(T a, T b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
