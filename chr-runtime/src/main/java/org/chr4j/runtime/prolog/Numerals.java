package org.chr4j.runtime.prolog;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;

/** The numbers of {@code format/2}, rounded from their exact values as C's {@code printf} does. */
final class Numerals {
  private static final int MOST_DIGITS = 100_000;

  private Numerals() {}

  /** For {@code ~Nd}: an integer with a point before its last digits. */
  static String fixedPoint(BigInteger value, int decimals, boolean grouped) {
    StringBuilder text =
        new StringBuilder(new BigDecimal(value.abs(), bounded(decimals)).toPlainString());
    int point = decimals == 0 ? text.length() : text.length() - decimals - 1;
    for (int at = point - 3; grouped && at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }

  /** For {@code ~Nf}, {@code ~Ne} and {@code ~Ng}. */
  static String real(int directive, Term number, int digits) {
    BigDecimal exact;
    boolean negative;
    if (number instanceof Real real) {
      negative = Double.compare(real.value(), 0) < 0;
      if (!Double.isFinite(real.value())) {
        return Double.isNaN(real.value()) ? "nan" : negative ? "-inf" : "inf";
      }
      exact = new BigDecimal(Math.abs(real.value()));
    } else {
      negative = number.asBigInteger().signum() < 0;
      exact = new BigDecimal(number.asBigInteger().abs());
    }
    return (negative ? "-" : "")
        + switch (directive) {
          case 'f' -> exact.setScale(bounded(digits), RoundingMode.HALF_EVEN).toPlainString();
          case 'e' -> scientific(exact, bounded(digits) + 1, false);
          default -> shortest(exact, Math.max(1, bounded(digits)));
        };
  }

  private static String scientific(BigDecimal exact, int digits, boolean trimmed) {
    BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    int exponent = exponentOf(rounded);
    BigDecimal mantissa =
        rounded.scaleByPowerOfTen(-exponent).setScale(digits - 1, RoundingMode.HALF_EVEN);
    return (trimmed ? mantissa.stripTrailingZeros() : mantissa).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String shortest(BigDecimal exact, int digits) {
    BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return exponentOf(rounded) < -4 || exponentOf(rounded) >= digits
        ? scientific(exact, digits, true)
        : rounded.stripTrailingZeros().toPlainString();
  }

  private static int exponentOf(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  private static int bounded(int digits) {
    if (digits > MOST_DIGITS) {
      throw PrologException.tooLarge("format/2 writes at most " + MOST_DIGITS + " decimals");
    }
    return digits;
  }
}
