package org.chr4j.runtime.builtin;

import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;

/** Checked 64-bit arithmetic: a result that does not fit is an error, never a wrap. */
public final class Longs {
  private Longs() {}

  /** {@code a + b}. */
  public static long add(long a, long b) {
    // The exact methods are intrinsics: one instruction and a branch on the overflow flag.
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw Errors.overflow(a, "+", b);
    }
  }

  /** {@code a - b}. */
  public static long subtract(long a, long b) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      throw Errors.overflow(a, "-", b);
    }
  }

  /** {@code a * b}. */
  public static long multiply(long a, long b) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw Errors.overflow(a, "*", b);
    }
  }

  /** {@code a // b}, rounded towards zero. */
  public static long intDivide(long a, long b) {
    return isNarrow(a, b) ? (int) a / (int) b : wideDivide(a, b);
  }

  /** {@code a mod b}, with the sign of the divisor. */
  public static long mod(long a, long b) {
    return isNarrow(a, b) ? narrowRem((int) a, (int) b) : Math.floorMod(a, nonZero(b));
  }

  /** {@code a rem b}, with the sign of the dividend. */
  public static long rem(long a, long b) {
    return isNarrow(a, b) ? narrowRem((int) a, (int) b) : a % nonZero(b);
  }

  /** A comparison is far cheaper than a division, and a value is often in range already. */
  private static int narrowRem(int a, int b) {
    return a < b ? a : a % b;
  }

  /** Whether a 32-bit division will do, which many processors run several times faster. */
  private static boolean isNarrow(long a, long b) {
    return (a | b) >>> 31 == 0 && b != 0;
  }

  private static long wideDivide(long a, long b) {
    return b == -1 ? negate(a) : a / nonZero(b);
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw Errors.zeroDivisor();
    }
    return divisor;
  }

  /** {@code a / b}: an integer if the division is exact, else a float. */
  public static Term divide(long a, long b) {
    return rem(a, b) == 0 ? Int.of(intDivide(a, b)) : Real.of((double) a / (double) b);
  }

  /** {@code min(a, b)}. */
  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  /** {@code max(a, b)}. */
  public static long max(long a, long b) {
    return Math.max(a, b);
  }

  /** {@code gcd(a, b)}, never negative. */
  public static long gcd(long a, long b) {
    long x = a;
    long y = b;
    while (y != 0) {
      long remainder = rem(x, y);
      x = y;
      y = remainder;
    }
    return abs(x);
  }

  /** {@code a << bits}; a negative count shifts right. */
  public static long shiftLeft(long a, long bits) {
    return bits >>> 6 == 0 && (a << bits) >> bits == a ? a << bits : unusualShiftLeft(a, bits);
  }

  private static long unusualShiftLeft(long a, long bits) {
    if (bits < 0) {
      return a >> -Math.max(bits, -63);
    }
    if (a != 0) {
      throw Errors.overflow(a, "<<", bits);
    }
    return 0;
  }

  /** {@code a >> bits}, keeping the sign; a negative count shifts left. */
  public static long shiftRight(long a, long bits) {
    return bits >>> 6 == 0 ? a >> bits : unusualShiftRight(a, bits);
  }

  private static long unusualShiftRight(long a, long bits) {
    return bits > 0 ? a >> 63 : shiftLeft(a, -Math.max(bits, -Long.MAX_VALUE));
  }

  /** Bitwise and. */
  public static long and(long a, long b) {
    return a & b;
  }

  /** Bitwise or. */
  public static long or(long a, long b) {
    return a | b;
  }

  /** Bitwise exclusive or. */
  public static long xor(long a, long b) {
    return a ^ b;
  }

  /** {@code base ** exponent}, for an exponent that is not negative. */
  public static long power(long base, long exponent) {
    if (exponent < 0) {
      throw Terms.mismatch(
          "not_less_than_zero", "an exponent that is not negative", Int.of(exponent));
    }
    try {
      long result = 1;
      long square = base;
      for (long rest = exponent; rest != 0; rest >>= 1) {
        if ((rest & 1) != 0) {
          result = Math.multiplyExact(result, square);
        }
        if (rest > 1) {
          square = Math.multiplyExact(square, square);
        }
      }
      return result;
    } catch (ArithmeticException e) {
      throw Errors.overflow(base, "**", exponent);
    }
  }

  /** {@code base ** exponent}; a negative exponent gives a float unless the base is 1 or -1. */
  public static Term raise(long base, long exponent) {
    if (exponent >= 0) {
      return Int.of(power(base, exponent));
    }
    if (base == 1 || base == -1) {
      return Int.of((exponent & 1) == 0 ? 1 : base);
    }
    return Real.of(Doubles.power((double) base, (double) exponent));
  }

  /** {@code -a}. */
  public static long negate(long a) {
    if (a == Long.MIN_VALUE) {
      throw Errors.overflow("-", a);
    }
    return -a;
  }

  /** {@code abs(a)}. */
  public static long abs(long a) {
    if (a == Long.MIN_VALUE) {
      throw Errors.overflow("abs", a);
    }
    return Math.abs(a);
  }

  /** {@code sign(a)}: -1, 0 or 1. */
  public static long sign(long a) {
    return Long.signum(a);
  }

  /** Bitwise complement. */
  public static long not(long a) {
    return ~a;
  }

  /** Narrows to an {@code int}. */
  public static int toInt(long a) {
    if ((int) a != a) {
      throw Errors.outOfRange(a, "int");
    }
    return (int) a;
  }

  /** Narrows to a {@code short}. */
  public static short toShort(long a) {
    if ((short) a != a) {
      throw Errors.outOfRange(a, "short");
    }
    return (short) a;
  }

  /** Narrows to a {@code byte}. */
  public static byte toByte(long a) {
    if ((byte) a != a) {
      throw Errors.outOfRange(a, "byte");
    }
    return (byte) a;
  }

  /** Narrows to a {@code char}. */
  public static char toChar(long a) {
    if ((char) a != a) {
      throw Errors.outOfRange(a, "char");
    }
    return (char) a;
  }

  /** {@code truncate(a)}, rounded towards zero. */
  public static long truncate(double a) {
    if (a >= -0x1p63 && a < 0x1p63) {
      return (long) a;
    }
    throw truncationOverflow(a);
  }

  private static EvaluationException truncationOverflow(double a) {
    return Errors.overflow("truncate(" + TermWriter.formatReal(a) + ")");
  }
}
