package org.chr4j.runtime.builtin;

/** The divisions of {@link Longs}, for a divisor whose {@link #reciprocal} is known. */
public final class Divisors {
  private static final int NARROW_BITS = 31;

  private Divisors() {}

  /** Returns 2^63 divided by the divisor and rounded up, or 0 if that would be of no use. */
  public static long reciprocal(long divisor) {
    return divisor > 1 && divisor >>> NARROW_BITS == 0 ? Long.MAX_VALUE / divisor + 1 : 0;
  }

  /** {@code a // b}. */
  public static long intDivide(long a, long b, long reciprocal) {
    return isExact(a, reciprocal) ? quotient(a, reciprocal) : Longs.intDivide(a, b);
  }

  /** {@code a mod b}. */
  public static long mod(long a, long b, long reciprocal) {
    return isExact(a, reciprocal) ? a - quotient(a, reciprocal) * b : Longs.mod(a, b);
  }

  /** {@code a rem b}. */
  public static long rem(long a, long b, long reciprocal) {
    return isExact(a, reciprocal) ? a - quotient(a, reciprocal) * b : Longs.rem(a, b);
  }

  /** The rounding then adds less than 2^-32 to the quotient, which is less than 1/b. */
  private static boolean isExact(long a, long reciprocal) {
    return reciprocal != 0 && a >>> NARROW_BITS == 0;
  }

  private static long quotient(long a, long reciprocal) {
    return Math.multiplyHigh(reciprocal, 2 * a);
  }
}
