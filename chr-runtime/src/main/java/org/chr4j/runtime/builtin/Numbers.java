package org.chr4j.runtime.builtin;

import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * Unbounded arithmetic on terms that are already evaluated to numbers. Each method handles {@link
 * Int} operands itself and leaves floats and big integers to {@link WideNumbers}.
 */
public final class Numbers {
  private Numbers() {}

  /** {@code a + b}. */
  public static Term add(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      long sum = x.value() + y.value();
      if (((x.value() ^ sum) & (y.value() ^ sum)) >= 0) {
        return Int.of(sum);
      }
    }
    return WideNumbers.add(a, b);
  }

  /** {@code a - b}. */
  public static Term subtract(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      long difference = x.value() - y.value();
      if (((x.value() ^ y.value()) & (x.value() ^ difference)) >= 0) {
        return Int.of(difference);
      }
    }
    return WideNumbers.subtract(a, b);
  }

  /** {@code a * b}. */
  public static Term multiply(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      long product = x.value() * y.value();
      if (Math.multiplyHigh(x.value(), y.value()) == product >> 63) {
        return Int.of(product);
      }
    }
    return WideNumbers.multiply(a, b);
  }

  /** {@code a / b}: an integer if both are integers and the division is exact, else a float. */
  public static Term divide(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && y.value() != -1
        ? Longs.divide(x.value(), y.value())
        : WideNumbers.divide(a, b);
  }

  /** {@code a // b}, rounded towards zero. */
  public static Term intDivide(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && y.value() != -1
        ? Int.of(Longs.intDivide(x.value(), y.value()))
        : WideNumbers.intDivide(a, b);
  }

  /** {@code a mod b}, with the sign of the divisor. */
  public static Term mod(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Int.of(Longs.mod(x.value(), y.value()))
        : WideNumbers.mod(a, b);
  }

  /** {@code a rem b}, with the sign of the dividend. */
  public static Term rem(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Int.of(Longs.rem(x.value(), y.value()))
        : WideNumbers.rem(a, b);
  }

  /** {@code min(a, b)}; of an equal integer and float, the float. */
  public static Term min(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      return x.value() <= y.value() ? a : b;
    }
    return WideNumbers.extreme(a.deref(), b.deref(), -1);
  }

  /** {@code max(a, b)}; of an equal integer and float, the float. */
  public static Term max(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      return x.value() >= y.value() ? a : b;
    }
    return WideNumbers.extreme(a.deref(), b.deref(), 1);
  }

  /** {@code gcd(a, b)}, never negative. */
  public static Term gcd(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && (x.value() | y.value()) != Long.MIN_VALUE
        ? Int.of(Longs.gcd(x.value(), y.value()))
        : Terms.of(a.asBigInteger().gcd(b.asBigInteger()));
  }

  /** {@code a << b}; a negative count shifts right. */
  public static Term shiftLeft(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && y.value() < Long.SIZE - bitLength(x.value())
        ? Int.of(Longs.shiftLeft(x.value(), y.value()))
        : WideNumbers.shiftLeft(a.asBigInteger(), b.asBigInteger());
  }

  /** {@code a >> b}, keeping the sign; a negative count shifts left. */
  public static Term shiftRight(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && y.value() >= 0
        ? Int.of(Longs.shiftRight(x.value(), y.value()))
        : WideNumbers.shiftLeft(a.asBigInteger(), b.asBigInteger().negate());
  }

  /** Bitwise and. */
  public static Term and(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Int.of(x.value() & y.value())
        : Terms.of(a.asBigInteger().and(b.asBigInteger()));
  }

  /** Bitwise or. */
  public static Term or(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Int.of(x.value() | y.value())
        : Terms.of(a.asBigInteger().or(b.asBigInteger()));
  }

  /** Bitwise exclusive or. */
  public static Term xor(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Int.of(x.value() ^ y.value())
        : Terms.of(a.asBigInteger().xor(b.asBigInteger()));
  }

  /** {@code a ** b}. */
  public static Term power(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && powerSurelyFits(x.value(), y.value())
        ? Longs.raise(x.value(), y.value())
        : WideNumbers.power(a.deref(), b.deref());
  }

  private static boolean powerSurelyFits(long base, long exponent) {
    return exponent >= 0 && exponent < 63 && bitLength(base) * exponent < 63;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
  }

  /** {@code -a}. */
  public static Term negate(Term a) {
    return a instanceof Int x && x.value() != Long.MIN_VALUE
        ? Int.of(-x.value())
        : WideNumbers.negate(a);
  }

  /** {@code abs(a)}. */
  public static Term abs(Term a) {
    return a instanceof Int x && x.value() != Long.MIN_VALUE
        ? Int.of(Math.abs(x.value()))
        : WideNumbers.abs(a);
  }

  /** {@code sign(a)}: a float if the operand is one. */
  public static Term sign(Term a) {
    return a instanceof Int x ? Int.of(Long.signum(x.value())) : WideNumbers.sign(a);
  }

  /** Bitwise complement. */
  public static Term not(Term a) {
    return a instanceof Int x ? Int.of(~x.value()) : Terms.of(a.asBigInteger().not());
  }

  /** {@code sqrt(a)}. */
  public static Term sqrt(Term a) {
    return Real.of(Doubles.sqrt(a.asDouble()));
  }

  /** {@code float(a)}. */
  public static Term toFloat(Term a) {
    return Real.of(Doubles.finite(a.asDouble()));
  }

  /** {@code truncate(a)}, rounded towards zero. */
  public static Term truncate(Term a) {
    return a instanceof Int ? a : WideNumbers.truncate(a.deref());
  }

  /**
   * Compares by value, giving -1, 0 or 1; an integer is compared with a float as a double. NaN has
   * no order, so it is an error here; {@link #equal}, {@link #less} and {@link #lessOrEqual} are
   * false for it.
   */
  public static int compare(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Long.compare(x.value(), y.value())
        : WideNumbers.compare(a, b);
  }

  /** {@code a =:= b}. */
  public static boolean equal(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? x.value() == y.value()
        : WideNumbers.order(a, b) == 0;
  }

  /** {@code a < b}. */
  public static boolean less(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? x.value() < y.value()
        : WideNumbers.order(a, b) < 0;
  }

  /** {@code a =< b}. */
  public static boolean lessOrEqual(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? x.value() <= y.value()
        : WideNumbers.order(a, b) <= 0;
  }
}
