package org.chr4j.runtime.builtin;

import java.math.BigDecimal;
import org.chr4j.runtime.EvaluationException;

/** Builds errors, away from the methods that must stay small. */
final class Errors {
  private Errors() {}

  static EvaluationException overflow(long a, String operator, long b) {
    return overflow(a + " " + operator + " " + b);
  }

  static EvaluationException overflow(String function, long a) {
    return overflow(function + "(" + a + ")");
  }

  static EvaluationException overflow(String expression) {
    return new EvaluationException("integer overflow: " + expression + " does not fit in a long");
  }

  static EvaluationException outOfRange(long value, String type) {
    return new EvaluationException("integer overflow: " + value + " does not fit in type " + type);
  }

  static EvaluationException gaveNull(String supplier) {
    return new EvaluationException(supplier + " gave null where a value is needed");
  }

  static EvaluationException zeroDivisor() {
    return new EvaluationException("division by zero");
  }

  static EvaluationException notFinite(double result) {
    return new EvaluationException(
        Double.isNaN(result)
            ? "undefined arithmetic: the result is not a number"
            : "float overflow: the result is too large for a double");
  }

  static EvaluationException isNull(String component) {
    return new EvaluationException(component + " is null where a value is needed");
  }

  static EvaluationException endlessQuotient(BigDecimal a, BigDecimal b) {
    return new EvaluationException(
        a
            + " / "
            + b
            + " has no finite decimal expansion; round it with divide, as in"
            + " A.divide(B, 2, RoundingMode.HALF_EVEN)");
  }
}
