package org.chr4j.runtime.builtin;

import java.math.BigDecimal;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;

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
    return PrologException.evaluation(
        "int_overflow", "integer overflow: " + expression + " does not fit in a long");
  }

  static EvaluationException outOfRange(long value, String type) {
    return PrologException.error(
        Compound.of("representation_error", Atom.of(type)),
        "integer overflow: " + value + " does not fit in type " + type);
  }

  static EvaluationException gaveNull(String supplier) {
    return new EvaluationException(supplier + " gave null where a value is needed");
  }

  static EvaluationException zeroDivisor() {
    return PrologException.evaluation("zero_divisor", "division by zero");
  }

  /** Dividing zero by zero is undefined, and infinity stays too large. */
  static EvaluationException zeroDivisor(double dividend) {
    return dividend != 0 && Double.isFinite(dividend)
        ? zeroDivisor()
        : PrologException.evaluation(
            Double.isInfinite(dividend) ? "float_overflow" : "undefined", "division by zero");
  }

  static Term domain(String domain, Term culprit) {
    return Compound.of("domain_error", Atom.of(domain), culprit);
  }

  static EvaluationException notFinite(double result) {
    return PrologException.evaluation(
        Double.isNaN(result) ? "undefined" : "float_overflow",
        Double.isNaN(result)
            ? "undefined arithmetic: the result is not a number"
            : "float overflow: the result is too large for a double");
  }

  static EvaluationException isNull(String component) {
    return new EvaluationException(component + " is null where a value is needed");
  }

  static EvaluationException endlessQuotient(BigDecimal a, BigDecimal b) {
    return PrologException.evaluation(
        "undefined",
        a
            + " / "
            + b
            + " has no finite decimal expansion; round it with divide, as in"
            + " A.divide(B, 2, RoundingMode.HALF_EVEN)");
  }
}
