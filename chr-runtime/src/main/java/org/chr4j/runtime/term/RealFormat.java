package org.chr4j.runtime.term;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes doubles as SWI-Prolog does. */
final class RealFormat {
  private static final int LOWEST_PLAIN_EXPONENT = -4;
  private static final int HIGHEST_PLAIN_EXPONENT = 14;
  private static final int ALWAYS_ENOUGH_DIGITS = 17;

  private RealFormat() {}

  static String format(double value) {
    if (Double.isNaN(value)) {
      return "1.5NaN";
    }
    return Math.copySign(1.0, value) < 0 ? "-" + magnitude(-value) : magnitude(value);
  }

  private static String magnitude(double value) {
    if (value == 0 || Double.isInfinite(value)) {
      return value == 0 ? "0.0" : "1.0Inf";
    }
    BigDecimal decimal = shortest(value).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= LOWEST_PLAIN_EXPONENT
        && (exponent <= HIGHEST_PLAIN_EXPONENT || decimal.scale() > 0)) {
      return withPoint(decimal);
    }
    return withPoint(decimal.scaleByPowerOfTen(-exponent)) + (exponent < 0 ? "e" : "e+") + exponent;
  }

  private static String withPoint(BigDecimal decimal) {
    return decimal.scale() > 0 ? decimal.toPlainString() : decimal.toPlainString() + ".0";
  }

  /** Before Java 19, {@link Double#toString} sometimes gives more digits than are needed. */
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    // A normal double tells all decimals of 15 digits apart, so fewer need no trial.
    for (int digits = value < Double.MIN_NORMAL ? 1 : 15; digits < ALWAYS_ENOUGH_DIGITS; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (readsAs(nearest, value)) {
        return nearest;
      }
      // Above a power of two the gap is twice as wide as below it.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (readsAs(above, value)) {
        return above;
      }
    }
    return exact.round(new MathContext(ALWAYS_ENOUGH_DIGITS, RoundingMode.HALF_EVEN));
  }

  private static boolean readsAs(BigDecimal decimal, double value) {
    return Double.parseDouble(decimal.toString()) == value;
  }
}
