package org.chr4j.samples.unionfind;

import java.math.BigInteger;

/** An exact fraction, in lowest terms with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) {
  public static final Rational ZERO = of(0, 1);
  public static final Rational ONE = of(1, 1);

  /** Reduces the fraction; throws {@link ArithmeticException} if the denominator is zero. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division of " + numerator + " by zero");
    }
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** Returns the quotient of two integers. */
  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Rational minus(Rational other) {
    return plus(new Rational(other.numerator.negate(), other.denominator));
  }

  Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Rational over(Rational other) {
    return times(
        new Rational(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
  }

  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
