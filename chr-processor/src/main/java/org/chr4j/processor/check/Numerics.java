package org.chr4j.processor.check;

import static org.chr4j.processor.host.JavaType.Primitive.BOOLEAN;
import static org.chr4j.processor.host.JavaType.Primitive.DOUBLE;
import static org.chr4j.processor.host.JavaType.Primitive.LONG;
import static org.chr4j.processor.host.JavaType.TERM;
import static org.chr4j.runtime.builtin.Evaluable.Typing.INTEGERS;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Doubles;
import org.chr4j.runtime.builtin.Evaluable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Applies the functions and comparisons to numbers. A number is a checked {@code long}, a {@code
 * double}, or an evaluated term, which is unbounded. A literal takes on the type of the operand
 * beside it.
 */
final class Numerics {
  private static final Set<String> TOTAL = Set.of("min", "max", "and", "or", "xor", "not", "sign");

  /** Doubles hold the integers up to here exactly. */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  /** Folding must not make a constant that is far larger than the text that asked for it. */
  private static final int LARGEST_FOLDED_OPERAND = 4096;

  private Numerics() {}

  /** Applies a function, at once if its operands are literals. */
  static Expr call(Evaluable function, List<Expr> operands) {
    Expr folded = fold(function.symbol(), operands);
    return folded != null ? folded : apply(function, operands);
  }

  /** Compares two numbers; the relation is a Java operator. */
  static Expr compare(String relation, Expr left, Expr right) {
    List<Expr> operands = List.of(left, right);
    boolean negated = relation.equals("!=");
    if (isTyped(operands) && allOf(operands, LONG)) {
      Expr a = as(left, LONG);
      Expr b = as(right, LONG);
      return relation.equals("==") ? Exprs.equal(a, b) : Exprs.infix(a, relation, b, BOOLEAN);
    }
    if (isTyped(operands) && operands.stream().allMatch(Numerics::isExactDouble)) {
      return Exprs.infix(as(left, DOUBLE), relation, as(right, DOUBLE), BOOLEAN);
    }
    String method =
        relation.length() == 1
            ? "less"
            : negated || relation.equals("==") ? "equal" : "lessOrEqual";
    Expr a = Exprs.toTerm(relation.startsWith(">") ? right : left);
    Expr b = Exprs.toTerm(relation.startsWith(">") ? left : right);
    Expr holds;
    if (a instanceof Expr.Constant x && b instanceof Expr.Constant y) {
      boolean known =
          switch (method) {
            case "less" -> Numbers.less(x.term(), y.term());
            case "equal" -> Numbers.equal(x.term(), y.term());
            default -> Numbers.lessOrEqual(x.term(), y.term());
          };
      holds = known ? Exprs.TRUE : Exprs.FALSE;
    } else {
      holds = Exprs.test(Numbers.class, method, Reads.NOTHING, a, b);
    }
    return negated ? Exprs.not(holds) : holds;
  }

  private static @Nullable Expr fold(String name, List<Expr> operands) {
    if (!operands.stream().allMatch(Expr.Constant.class::isInstance)) {
      return null;
    }
    Term[] numbers =
        operands.stream().map(operand -> ((Expr.Constant) operand).term()).toArray(Term[]::new);
    boolean grows = name.equals("**") || name.equals("<<") || name.equals(">>");
    for (int i = 0; i < numbers.length; i++) {
      BigInteger size =
          Builtins.isInteger(numbers[i]) ? numbers[i].asBigInteger().abs() : BigInteger.ZERO;
      if (size.bitLength() > (grows && i == 1 ? 8 : LARGEST_FOLDED_OPERAND)) {
        return null;
      }
    }
    try {
      return new Expr.Constant(Evaluator.apply(name, numbers));
    } catch (EvaluationException undefined) {
      // It is an error only if the goal is reached.
      return null;
    }
  }

  private static Expr apply(Evaluable function, List<Expr> operands) {
    String method = function.method();
    if (method.equals("plus")) {
      return operands.get(0);
    }
    Expr typed =
        !isTyped(operands)
            ? null
            : allOf(operands, LONG) ? onLongs(function, operands) : onDoubles(function, operands);
    if (typed != null) {
      return typed;
    }
    Expr[] terms = operands.stream().map(Exprs::toTerm).toArray(Expr[]::new);
    return Exprs.library(Numbers.class, method, TERM, Reads.NOTHING, Risk.THROWS, terms);
  }

  private static @Nullable Expr onLongs(Evaluable function, List<Expr> operands) {
    String method = function.method();
    Expr[] longs = operands.stream().map(operand -> as(operand, LONG)).toArray(Expr[]::new);
    long literal = longs[longs.length - 1] instanceof Expr.Value value ? (Long) value.value() : -1;
    if (Exprs.WRAPPING.containsKey(method) && Arrays.stream(longs).allMatch(Numerics::fitsInt)) {
      return Exprs.infix(longs[0], Exprs.WRAPPING.get(method), longs[1], LONG);
    }
    Risk risk =
        Exprs.WRAPPING.containsKey(method) || method.equals("negate") || method.equals("abs")
            ? Risk.OVERFLOW
            : Risk.THROWS;
    if (TOTAL.contains(method)
        || (literal > 0 && Set.of("mod", "rem", "intDivide", "shiftRight").contains(method))) {
      risk = Risk.NONE;
    }
    return switch (method) {
      case "truncate" -> longs[0];
      case "toFloat", "sqrt" -> onDoubles(function, operands);
      case "divide" -> Exprs.library(Longs.class, method, TERM, Reads.NOTHING, risk, longs);
      case "power" ->
          Exprs.library(
              Longs.class,
              literal < 0 ? "raise" : method,
              literal < 0 ? TERM : LONG,
              Reads.NOTHING,
              risk,
              longs);
      default -> Exprs.library(Longs.class, method, LONG, Reads.NOTHING, risk, longs);
    };
  }

  /** Returns null where the type of the result depends on the values. */
  private static @Nullable Expr onDoubles(Evaluable function, List<Expr> operands) {
    String method = function.method();
    boolean picksOne = method.equals("min") || method.equals("max");
    if (function.typing() == INTEGERS
        || method.equals("power")
        || (picksOne && !allOf(operands, DOUBLE))) {
      return null;
    }
    Expr[] doubles = operands.stream().map(operand -> as(operand, DOUBLE)).toArray(Expr[]::new);
    return switch (method) {
      case "toFloat" -> doubles[0];
      case "truncate" ->
          Exprs.library(Longs.class, method, LONG, Reads.NOTHING, Risk.THROWS, doubles);
      default -> Exprs.library(Doubles.class, method, DOUBLE, Reads.NOTHING, Risk.THROWS, doubles);
    };
  }

  /** Returns whether some operand has a Java type and the others can take one on. */
  private static boolean isTyped(List<Expr> operands) {
    return operands.stream().anyMatch(operand -> !operand.type().isTerm())
        && operands.stream().noneMatch(operand -> kind(operand).isTerm());
  }

  private static boolean allOf(List<Expr> operands, JavaType type) {
    return operands.stream().allMatch(operand -> kind(operand) == type);
  }

  static JavaType kind(Expr number) {
    if (number instanceof Expr.Constant constant) {
      return constant.term() instanceof Int
          ? LONG
          : constant.term() instanceof Real ? DOUBLE : TERM;
    }
    return number.type();
  }

  private static Expr as(Expr number, JavaType.Primitive type) {
    if (number instanceof Expr.Constant constant) {
      Term term = constant.term();
      return type == LONG
          ? Exprs.integer(term.asLong(), LONG)
          : new Expr.Value(term.asDouble(), DOUBLE);
    }
    return Exprs.cast(number, type);
  }

  private static boolean fitsInt(Expr number) {
    if (number instanceof Expr.Value literal) {
      long value = (Long) literal.value();
      return value == (int) value;
    }
    return number.is(Operator.Kind.CAST)
        && number.operands().get(0).type() instanceof JavaType.Primitive narrower
        && narrower.compareTo(LONG) < 0;
  }

  private static boolean isExactDouble(Expr number) {
    if (number instanceof Expr.Constant constant && constant.term() instanceof Int literal) {
      return literal.value() >= -EXACT_IN_DOUBLE && literal.value() <= EXACT_IN_DOUBLE;
    }
    return kind(number) == DOUBLE || fitsInt(number);
  }
}
