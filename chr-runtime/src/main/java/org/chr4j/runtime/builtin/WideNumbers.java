package org.chr4j.runtime.builtin;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** The general cases of {@link Numbers}: floats, big integers and results that outgrow a long. */
final class WideNumbers {
  /** The size of the largest integer, about twenty million digits. */
  private static final int MAX_BITS = 1 << 26;

  /** The order of NaN and any number. It is positive, so that neither less nor equal holds. */
  private static final int UNORDERED = 2;

  private WideNumbers() {}

  static Term add(Term a, Term b) {
    return areIntegers(a, b)
        ? Terms.of(a.asBigInteger().add(b.asBigInteger()))
        : Real.of(Doubles.add(a.asDouble(), b.asDouble()));
  }

  static Term subtract(Term a, Term b) {
    return areIntegers(a, b)
        ? Terms.of(a.asBigInteger().subtract(b.asBigInteger()))
        : Real.of(Doubles.subtract(a.asDouble(), b.asDouble()));
  }

  static Term multiply(Term a, Term b) {
    if (!areIntegers(a, b)) {
      return Real.of(Doubles.multiply(a.asDouble(), b.asDouble()));
    }
    BigInteger x = a.asBigInteger();
    BigInteger y = b.asBigInteger();
    checkSize((double) x.bitLength() + y.bitLength());
    return Terms.of(x.multiply(y));
  }

  static Term divide(Term a, Term b) {
    if (areIntegers(a, b)) {
      BigInteger[] quotientAndRemainder = a.asBigInteger().divideAndRemainder(divisor(b));
      if (quotientAndRemainder[1].signum() == 0) {
        return Terms.of(quotientAndRemainder[0]);
      }
    }
    return Real.of(Doubles.divide(a.asDouble(), b.asDouble()));
  }

  static Term intDivide(Term a, Term b) {
    return Terms.of(a.asBigInteger().divide(divisor(b)));
  }

  static Term rem(Term a, Term b) {
    return Terms.of(a.asBigInteger().remainder(divisor(b)));
  }

  static Term mod(Term a, Term b) {
    BigInteger dividend = a.asBigInteger();
    BigInteger divisor = divisor(b);
    BigInteger remainder = dividend.remainder(divisor);
    return Terms.of(remainder.signum() == -divisor.signum() ? remainder.add(divisor) : remainder);
  }

  private static BigInteger divisor(Term term) {
    BigInteger divisor = term.asBigInteger();
    if (divisor.signum() == 0) {
      throw Errors.zeroDivisor();
    }
    return divisor;
  }

  static Term shiftLeft(BigInteger value, BigInteger bits) {
    if (value.signum() == 0) {
      return Int.of(0);
    }
    double resultBits = value.bitLength() + bits.doubleValue();
    if (resultBits < 0) {
      return Int.of(value.signum() < 0 ? -1 : 0);
    }
    checkSize(resultBits);
    return Terms.of(value.shiftLeft(bits.intValueExact()));
  }

  /** As in SWI-Prolog, a zero exponent and the integer bases 0 and 1 give integers. */
  static Term power(Term base, Term exponent) {
    double roughBase = rounded(base);
    double roughExponent = rounded(exponent);
    if (roughExponent == 0 || base.equals(Int.of(1))) {
      return Int.of(1);
    }
    if (base.equals(Int.of(0)) && roughExponent > 0) {
      return base;
    }
    if (areIntegers(base, exponent)) {
      if (roughBase == -1) {
        return Int.of(exponent.asBigInteger().testBit(0) ? -1 : 1);
      }
      if (roughExponent > 0) {
        BigInteger value = base.asBigInteger();
        checkSize(log2(value) * roughExponent);
        return Terms.of(value.pow(exponent.asInt()));
      }
    }
    return Real.of(Doubles.power(base.asDouble(), exponent.asDouble()));
  }

  private static double log2(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.log(Math.abs(value.doubleValue())) / Math.log(2)
        : value.bitLength();
  }

  static Term negate(Term a) {
    return Builtins.isInteger(a) ? Terms.of(a.asBigInteger().negate()) : Real.of(-a.asDouble());
  }

  static Term abs(Term a) {
    return Builtins.isInteger(a)
        ? Terms.of(a.asBigInteger().abs())
        : Real.of(Math.abs(a.asDouble()));
  }

  static Term sign(Term a) {
    return Builtins.isInteger(a)
        ? Int.of(a.asBigInteger().signum())
        : Real.of(Doubles.sign(a.asDouble()));
  }

  static Term truncate(Term a) {
    if (Builtins.isInteger(a) || !Double.isFinite(a.asDouble())) {
      return a;
    }
    double value = a.asDouble();
    return Math.abs(value) < 0x1p63
        ? Int.of((long) value)
        : Terms.of(new BigDecimal(value).toBigInteger());
  }

  /** The maximum if the direction is 1, the minimum if it is -1. */
  static Term extreme(Term a, Term b, int direction) {
    int order = order(a, b);
    if (order == UNORDERED) {
      return Double.isNaN(rounded(a)) ? b : a;
    }
    if (order == 0) {
      // Tells -0.0 from the other zeros.
      order = Double.compare(rounded(a), rounded(b));
    }
    if (order == 0) {
      return a instanceof Real ? a : b;
    }
    return order * direction > 0 ? a : b;
  }

  static int compare(Term a, Term b) {
    int order = order(a, b);
    if (order == UNORDERED) {
      throw PrologException.evaluation("undefined", "undefined arithmetic: NaN cannot be compared");
    }
    return order;
  }

  /** Returns -1, 0, 1 or {@link #UNORDERED}. */
  static int order(Term a, Term b) {
    if (areIntegers(a, b)) {
      return a.asBigInteger().compareTo(b.asBigInteger());
    }
    double x = rounded(a);
    double y = rounded(b);
    return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
  }

  /** Like {@link Term#asDouble}, but an integer that is too large becomes infinite. */
  private static double rounded(Term number) {
    return number.deref() instanceof BigInt big ? big.value().doubleValue() : number.asDouble();
  }

  private static boolean areIntegers(Term a, Term b) {
    return Builtins.isInteger(a) && Builtins.isInteger(b);
  }

  private static void checkSize(double bits) {
    if (bits > MAX_BITS) {
      throw PrologException.tooLarge(
          "integer too large: the result would have more than " + MAX_BITS + " bits");
    }
  }
}
