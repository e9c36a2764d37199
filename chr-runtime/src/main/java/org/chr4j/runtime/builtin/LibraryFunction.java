package org.chr4j.runtime.builtin;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic functions that are found in terms only. Unlike an {@link Evaluable}, they give way
 * to whatever else a program means by their names.
 */
enum LibraryFunction {
  PI(0, "pi"),
  E(0, "e"),
  INF(0, "inf", "infinite"),
  NAN(0, "nan"),
  EPSILON(0, "epsilon"),
  MAX_INTEGER(0, "max_integer"),
  MIN_INTEGER(0, "min_integer"),
  MAX_TAGGED_INTEGER(0, "max_tagged_integer"),
  MIN_TAGGED_INTEGER(0, "min_tagged_integer"),
  RANDOM_FLOAT(0, "random_float"),
  CPUTIME(0, "cputime"),
  REALTIME(0, "realtime"),
  RANDOM(1, "random"),
  ROUND(1, "round", "integer"),
  CEILING(1, "ceiling", "ceil"),
  FLOOR(1, "floor"),
  TRUNC(1, "trunc"),
  INTEGER_PART(1, "float_integer_part"),
  FRACTIONAL_PART(1, "float_fractional_part"),
  MSB(1, "msb"),
  LSB(1, "lsb"),
  POPCOUNT(1, "popcount"),
  SUCC(1, "succ"),
  EXP(1, "exp"),
  LOG(1, "log"),
  LOG2(1, "log2"),
  LOG10(1, "log10"),
  SIN(1, "sin"),
  COS(1, "cos"),
  TAN(1, "tan"),
  ASIN(1, "asin"),
  ACOS(1, "acos"),
  ATAN(1, "atan"),
  SINH(1, "sinh"),
  COSH(1, "cosh"),
  TANH(1, "tanh"),
  POWER(2, "^"),
  DIV(2, "div"),
  LCM(2, "lcm"),
  PLUS(2, "plus"),
  ATAN2(2, "atan2", "atan"),
  LOG_TO_BASE(2, "log"),
  COPYSIGN(2, "copysign");

  private static final List<Map<String, LibraryFunction>> BY_ARITY =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());
  private static final long START = System.nanoTime();

  static {
    for (LibraryFunction function : values()) {
      BY_ARITY.get(function.arity).put(function.symbol, function);
      BY_ARITY.get(function.arity).put(function.synonym, function);
    }
  }

  private final int arity;
  private final String symbol;
  private final String synonym;

  LibraryFunction(int arity, String symbol) {
    this(arity, symbol, symbol);
  }

  LibraryFunction(int arity, String symbol, String synonym) {
    this.arity = arity;
    this.symbol = symbol;
    this.synonym = synonym;
  }

  static @Nullable LibraryFunction find(String name, int arity) {
    return arity < BY_ARITY.size() ? BY_ARITY.get(arity).get(name) : null;
  }

  /** Operands that it does not take are ignored. */
  Term apply(Term a, Term b) {
    return switch (this) {
      case PI -> Real.of(Math.PI);
      case E -> Real.of(Math.E);
      case INF -> Real.of(Double.POSITIVE_INFINITY);
      case NAN -> Real.of(Double.NaN);
      case EPSILON -> Real.of(Math.ulp(1.0));
      case MAX_INTEGER -> Int.of(Long.MAX_VALUE);
      case MIN_INTEGER -> Int.of(Long.MIN_VALUE);
      case MAX_TAGGED_INTEGER -> Int.of((1L << 56) - 1);
      case MIN_TAGGED_INTEGER -> Int.of(-(1L << 56));
      case RANDOM_FLOAT -> Real.of(ThreadLocalRandom.current().nextDouble(Double.MIN_VALUE, 1));
      case CPUTIME -> Real.of((System.nanoTime() - START) / 1e9);
      case REALTIME -> Int.of(System.currentTimeMillis() / 1000);
      case RANDOM -> randomBelow(atLeast(1, a));
      case ROUND -> Builtins.isInteger(a) ? a : whole(awayFromZeroAtHalf(a.asDouble()));
      case CEILING -> Builtins.isInteger(a) ? a : whole(Math.ceil(a.asDouble()));
      case FLOOR -> Builtins.isInteger(a) ? a : whole(Math.floor(a.asDouble()));
      case TRUNC -> Numbers.truncate(a);
      case INTEGER_PART -> Builtins.isInteger(a) ? a : real(towardsZero(a.asDouble()));
      case FRACTIONAL_PART -> Builtins.isInteger(a) ? Int.of(0) : real(operand(a) % 1);
      case MSB -> Int.of(atLeast(1, a).bitLength() - 1L);
      case LSB -> Int.of(atLeast(1, a).getLowestSetBit());
      case POPCOUNT -> Int.of(atLeast(0, a).bitCount());
      case SUCC -> Terms.of(a.asBigInteger().add(BigInteger.ONE));
      case EXP -> real(Math.exp(operand(a)));
      case LOG -> real(Math.log(operand(a)));
      case LOG2 -> real(log2(operand(a)));
      case LOG10 -> real(Math.log10(operand(a)));
      case SIN -> real(Math.sin(operand(a)));
      case COS -> real(Math.cos(operand(a)));
      case TAN -> real(Math.tan(operand(a)));
      case ASIN -> real(Math.asin(operand(a)));
      case ACOS -> real(Math.acos(operand(a)));
      case ATAN -> real(Math.atan(operand(a)));
      case SINH -> real(Math.sinh(operand(a)));
      case COSH -> real(Math.cosh(operand(a)));
      case TANH -> real(Math.tanh(operand(a)));
      case POWER -> Numbers.power(a, b);
      case DIV -> Numbers.intDivide(Numbers.subtract(a, Numbers.mod(a, b)), b);
      case LCM -> leastCommonMultiple(a, b);
      case PLUS -> Numbers.add(a, b);
      case ATAN2 -> real(Math.atan2(operand(a), operand(b)));
      case LOG_TO_BASE -> Real.of(Doubles.divide(Math.log(operand(b)), Math.log(operand(a))));
      case COPYSIGN ->
          Math.copySign(1, b.asDouble()) < 0 ? Numbers.negate(Numbers.abs(a)) : Numbers.abs(a);
    };
  }

  private static double operand(Term number) {
    return Doubles.finite(number.asDouble());
  }

  private static Term real(double result) {
    return Real.of(Doubles.finite(result));
  }

  private static Term whole(double value) {
    return Numbers.truncate(Real.of(value));
  }

  private static double towardsZero(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  private static double awayFromZeroAtHalf(double value) {
    double whole = towardsZero(value);
    return Math.abs(value - whole) >= 0.5 ? whole + Math.signum(value) : whole;
  }

  /** Exact at the powers of two, which a quotient of logarithms is not. */
  private static double log2(double value) {
    int exponent = Math.getExponent(value);
    return value == Math.scalb(1.0, exponent) ? exponent : Math.log(value) / Math.log(2);
  }

  private static Term leastCommonMultiple(Term a, Term b) {
    Term divisor = Numbers.gcd(a, b);
    return divisor.equals(Int.of(0))
        ? divisor
        : Numbers.abs(Numbers.multiply(Numbers.intDivide(a, divisor), b));
  }

  private static BigInteger atLeast(int sign, Term number) {
    BigInteger value = number.asBigInteger();
    if (value.signum() < sign) {
      throw Terms.mismatch(
          Errors.domain(sign == 0 ? "not_less_than_zero" : "not_less_than_one", number),
          "an integer of at least " + sign,
          number);
    }
    return value;
  }

  private static Term randomBelow(BigInteger limit) {
    BigInteger value;
    do {
      value = new BigInteger(limit.bitLength(), ThreadLocalRandom.current());
    } while (value.compareTo(limit) >= 0);
    return Terms.of(value);
  }
}
