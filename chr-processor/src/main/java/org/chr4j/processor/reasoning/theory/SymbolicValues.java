package org.chr4j.processor.reasoning.theory;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/**
 * The values of arithmetic expressions over unknowns, as terms {@code $value(Expression)}.
 *
 * <p>Integer expressions are normalised, so that {@code (A + B) + C} and {@code (C + A) + B} are
 * one term. Others are not, since floating-point addition is not associative.
 */
public final class SymbolicValues {
  static final String VALUE = "$value";

  private static final int MAX_BITS = 1 << 15;
  private static final int MAX_SYMBOLS = 60;
  private static final Set<String> ASSOCIATIVE =
      Set.of("*", "min", "max", "gcd", "/\\", "\\/", "xor");

  private SymbolicValues() {}

  static boolean isValue(Term term) {
    return Shapes.is(term, VALUE, 1);
  }

  /** Returns whether a term is certainly an integer. */
  public static boolean isInteger(Term term) {
    return isValue(term)
        ? yieldsInteger(Shapes.arg(term, 0))
        : Builtins.isInteger(term) || Unknown.sortOf(term).equals(Sort.INTEGER);
  }

  /** Returns whether a term or a goal holds arithmetic that has not been carried out. */
  public static boolean involvesArithmetic(Term term) {
    return !term.isGround()
        && (isValue(term)
            || Comparisons.isComparison(term)
            || Shapes.is(term, "is", 2)
            || Evaluator.isFunction(Shapes.name(term), Shapes.args(term).size())
            || Shapes.args(term).stream().anyMatch(SymbolicValues::involvesArithmetic));
  }

  /** Returns the value of an expression: a number, a numeric unknown or a {@code $value}. */
  static Term of(Term expression) {
    if (expression.isGround()) {
      Term number = Evaluator.evaluate(expression);
      if (number instanceof BigInt big && big.value().bitLength() > MAX_BITS) {
        throw new Undecidable("a number grows too large");
      }
      return number;
    }
    Term bare = unwrap(expression);
    Term normal = yieldsInteger(bare) ? sum(linear(bare)) : bare;
    if (Shapes.size(normal) > MAX_SYMBOLS) {
      throw new Undecidable("the arithmetic is beyond reach");
    }
    if (normal.isGround()) {
      return Evaluator.evaluate(normal);
    }
    return Unknown.sortOf(normal).isNumeric() ? normal : Compound.of(VALUE, normal);
  }

  /** Returns an integer expression as coefficients of its parts. The constant is under 1. */
  static Map<Term, BigInteger> linear(Term expression) {
    Map<Term, BigInteger> parts = new TreeMap<>(Terms::compare);
    collect(expression, BigInteger.ONE, parts);
    parts.values().removeIf(coefficient -> coefficient.signum() == 0);
    return parts;
  }

  private static Term unwrap(Term term) {
    if (term instanceof Var || term.isGround()) {
      return term instanceof Var ? term : Evaluator.evaluate(term);
    }
    if (isValue(term)) {
      return Shapes.arg(term, 0);
    }
    if (!Evaluator.isFunction(Shapes.name(term), Shapes.args(term).size())) {
      throw new EvaluationException(Shapes.indicator(term) + " is not an arithmetic function");
    }
    return Shapes.build(
        Shapes.name(term), Shapes.args(term).stream().map(SymbolicValues::unwrap).toList());
  }

  private static boolean yieldsInteger(Term expression) {
    if (!(expression instanceof Compound call)) {
      return isInteger(expression);
    }
    Evaluable function = Evaluable.find(call.name(), call.arity());
    return (function == null || function.typing() != Evaluable.Typing.MAY_GIVE_FLOAT)
        && call.args().stream().allMatch(SymbolicValues::yieldsInteger);
  }

  private static void collect(Term term, BigInteger factor, Map<Term, BigInteger> parts) {
    List<Term> args = Shapes.args(term);
    if (Builtins.isInteger(term)) {
      parts.merge(Int.of(1), factor.multiply(term.asBigInteger()), BigInteger::add);
    } else if (isValue(term) || Shapes.name(term).equals("+")) {
      args.forEach(arg -> collect(arg, factor, parts));
    } else if (Shapes.name(term).equals("-")) {
      collect(args.get(args.size() - 1), factor.negate(), parts);
      args.subList(0, args.size() - 1).forEach(arg -> collect(arg, factor, parts));
    } else if (Shapes.is(term, "*", 2) && args.stream().anyMatch(Builtins::isInteger)) {
      int constant = Builtins.isInteger(args.get(0)) ? 0 : 1;
      collect(args.get(1 - constant), factor.multiply(args.get(constant).asBigInteger()), parts);
    } else {
      parts.merge(term instanceof Compound call ? ordered(call) : term, factor, BigInteger::add);
    }
  }

  private static Term ordered(Compound call) {
    if (!ASSOCIATIVE.contains(call.name())) {
      return Shapes.build(call.name(), call.args().stream().map(arg -> sum(linear(arg))).toList());
    }
    Stream<Term> operands = operands(call, call.name()).map(arg -> sum(linear(arg)));
    return (Set.of("min", "max").contains(call.name()) ? operands.distinct() : operands)
        .sorted(Terms::compare)
        .reduce((a, b) -> Compound.of(call.name(), a, b))
        .orElseThrow();
  }

  private static Stream<Term> operands(Term term, String operator) {
    return Shapes.is(term, operator, 2)
        ? Shapes.args(term).stream().flatMap(arg -> operands(arg, operator))
        : Stream.of(term);
  }

  private static Term sum(Map<Term, BigInteger> parts) {
    return parts.entrySet().stream()
        .map(part -> product(part.getValue(), part.getKey()))
        .reduce((a, b) -> Compound.of("+", a, b))
        .orElse(Int.of(0));
  }

  private static Term product(BigInteger factor, Term part) {
    if (part.equals(Int.of(1))) {
      return Terms.of(factor);
    }
    return factor.equals(BigInteger.ONE) ? part : Compound.of("*", Terms.of(factor), part);
  }
}
