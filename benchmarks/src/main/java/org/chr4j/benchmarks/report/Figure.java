package org.chr4j.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** A number with its unit. Times are always in milliseconds, and scaled only for display. */
public record Figure(double value, String unit) {
  private static final String MILLIS = "ms";

  /** Returns a time. */
  public static Figure millis(double value) {
    return new Figure(value, MILLIS);
  }

  /** Returns an amount of memory. */
  public static Figure bytes(double value) {
    return new Figure(value, "bytes");
  }

  /** Returns a ratio. */
  public static Figure times(double value) {
    return new Figure(value, "x");
  }

  @Override
  public String toString() {
    if (unit.equals(MILLIS) && value > 0 && value < 0.1) {
      return value < 0.001 ? round(value * 1e6) + " ns" : round(value * 1e3) + " us";
    }
    return round(value) + (unit.equals("x") ? "" : " ") + unit;
  }

  private static String round(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }
}
