package org.chr4j.runtime.builtin;

import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.TermWriter;

/** Floating-point arithmetic in which an infinite or undefined result is an error. */
public final class Doubles {
  private Doubles() {}

  /** {@code a + b}. */
  public static double add(double a, double b) {
    return finite(a + b);
  }

  /** {@code a - b}. */
  public static double subtract(double a, double b) {
    return finite(a - b);
  }

  /** {@code a * b}. */
  public static double multiply(double a, double b) {
    return finite(a * b);
  }

  /** {@code a / b}. */
  public static double divide(double a, double b) {
    if (b == 0) {
      throw Errors.zeroDivisor(a);
    }
    return finite(a / b);
  }

  /** {@code min(a, b)}; -0.0 is less than 0.0, and a NaN is passed over. */
  public static double min(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.min(a, b);
  }

  /** {@code max(a, b)}; -0.0 is less than 0.0, and a NaN is passed over. */
  public static double max(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.max(a, b);
  }

  /** {@code base ** exponent}. */
  public static double power(double base, double exponent) {
    if (base == 0 && exponent < 0) {
      throw Errors.zeroDivisor();
    }
    return finite(Math.pow(base, exponent));
  }

  /** {@code -a}. */
  public static double negate(double a) {
    return -a;
  }

  /** {@code abs(a)}. */
  public static double abs(double a) {
    return Math.abs(a);
  }

  /** {@code sign(a)}: -1.0, 0.0 or 1.0. */
  public static double sign(double a) {
    return a == 0 ? 0.0 : Math.signum(a);
  }

  /** {@code sqrt(a)}. */
  public static double sqrt(double a) {
    return finite(Math.sqrt(a));
  }

  /** Rounds to a {@code float}; a finite value beyond its range is an error. */
  public static float toFloat(double a) {
    float rounded = (float) a;
    if (Float.isInfinite(rounded) && !Double.isInfinite(a)) {
      throw floatOverflow(a);
    }
    return rounded;
  }

  private static EvaluationException floatOverflow(double a) {
    return PrologException.evaluation(
        "float_overflow",
        "float overflow: " + TermWriter.formatReal(a) + " does not fit in type float");
  }

  static double finite(double result) {
    if (Math.abs(result) <= Double.MAX_VALUE) {
      return result;
    }
    throw Errors.notFinite(result);
  }
}
