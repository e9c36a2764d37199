package org.chr4j.processor.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Comparables;
import org.chr4j.runtime.builtin.Decimals;
import org.chr4j.runtime.builtin.Evaluable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Real;

/** Applies the functions and comparisons to decimals, times and whatever is {@code Comparable}. */
record JavaArithmetic(Block block) {
  private static final JavaType DECIMAL = JavaType.BIG_DECIMAL;
  private static final Set<String> ON_DECIMALS =
      Set.of(
          "add", "subtract", "multiply", "divide", "negate", "plus", "abs", "sign", "min", "max");

  /** The classes of {@code java.time} to which each kind of amount can be added. */
  private static final Map<String, Set<String>> TAKERS =
      Map.of(
          "Duration",
          Set.of(
              "Duration",
              "Instant",
              "LocalDateTime",
              "LocalTime",
              "OffsetDateTime",
              "OffsetTime",
              "ZonedDateTime"),
          "Period",
          Set.of(
              "Period",
              "Instant",
              "LocalDate",
              "LocalDateTime",
              "OffsetDateTime",
              "Year",
              "YearMonth",
              "ZonedDateTime"));

  static boolean isOnDecimals(Evaluable function) {
    return ON_DECIMALS.contains(function.method());
  }

  /** Returns whether an operand is neither a primitive nor a term. */
  static boolean isObject(Expr operand) {
    return operand.type() instanceof JavaType.Declared && !operand.type().isTerm();
  }

  /** Returns whether a value is an integer or a literal, and so is exactly some decimal. */
  static boolean isExact(Expr value) {
    JavaType.Primitive primitive = value.type().unboxed();
    return value instanceof Expr.Constant constant
        ? Builtins.isNumber(constant.term())
        : value.type().equals(JavaType.BIG_INTEGER) || (primitive != null && primitive.isInteger());
  }

  boolean computesWith(JavaType type) {
    return JavaTypes.isOfTime(type) || new JavaTypes(block.context.host()).isComparable(type);
  }

  Expr toDecimal(Expr number, Syntax where) {
    if (number.type().equals(DECIMAL)) {
      return number;
    } else if (number instanceof Expr.Constant constant && Builtins.isInteger(constant.term())) {
      return new Expr.Value(new BigDecimal(constant.term().asBigInteger()), DECIMAL);
    } else if (where instanceof Syntax.Constant literal
        && literal.value() instanceof Real real
        && Double.isFinite(real.value())) {
      // The text has more digits than the float that was read from it.
      return new Expr.Value(
          new BigDecimal(block.context.textOf(where).replaceAll("[_\\s]", "")), DECIMAL);
    } else if (number.type() == JavaType.Primitive.LONG) {
      return Exprs.ofClass(Kind.STATIC_CALL, DECIMAL, "valueOf", DECIMAL, number);
    } else if (!number.type().isTerm()) {
      throw new Coercion(block).mismatch(number, DECIMAL, where);
    }
    boolean evaluates =
        number instanceof Expr.Apply apply && apply.operator().is(Evaluator.class, "evaluate");
    return Exprs.library(
        Decimals.class,
        "of",
        DECIMAL,
        Reads.EVERYTHING,
        Risk.THROWS,
        evaluates ? number.operands().get(0) : number);
  }

  Expr call(Evaluable function, List<Expr> operands, Syntax where) {
    String method = function.method();
    Expr[] all = operands.toArray(Expr[]::new);
    if (isOnDecimals(function)
        && operands.stream().allMatch(operand -> operand.type().equals(DECIMAL))) {
      return switch (method) {
        case "plus" -> all[0];
        case "divide" ->
            Exprs.library(Decimals.class, method, DECIMAL, Reads.NOTHING, Risk.THROWS, all);
        case "sign" ->
            Exprs.cast(
                Exprs.ofClass(Kind.CALL, DECIMAL, "signum", JavaType.Primitive.INT, all),
                JavaType.Primitive.LONG);
        default -> Exprs.ofClass(Kind.CALL, DECIMAL, method, DECIMAL, all);
      };
    } else if (method.equals("min") || method.equals("max")) {
      JavaType type = comparable(operands, Trees.arguments(where));
      return inOrder(method, type, type, operands);
    } else if (method.equals("add")
        && isAmountFor(all[0], all[1])
        && !isAmountFor(all[1], all[0])) {
      return shift("plus", all[1], all[0]);
    } else if ((method.equals("add") || method.equals("subtract")) && isAmountFor(all[1], all[0])) {
      return shift(method.equals("add") ? "plus" : "minus", all[0], all[1]);
    }
    int at = isObject(all[0]) ? 0 : 1;
    JavaType type = all[at].type();
    if (!type.equals(DECIMAL) && !JavaTypes.isOfTime(type)) {
      throw Arithmetic.notANumber(block, Trees.argument(where, at), type);
    }
    String found =
        operands.stream()
            .map(operand -> Numerics.kind(operand).toString())
            .collect(Collectors.joining(" and "));
    throw Message.TYPE_MISMATCH
        .at(block.context.at(where), "operands that " + function.symbol() + " is defined on", found)
        .and(
            type.equals(DECIMAL)
                ? "for more than + - * / abs sign min max, call a method of the decimal"
                : "+ and - take a date and a Period, or a time and a Duration")
        .reject();
  }

  Expr compare(String relation, List<Expr> values, List<Syntax> sides) {
    Expr order = inOrder("compare", JavaType.Primitive.INT, comparable(values, sides), values);
    Expr zero = Exprs.integer(0, JavaType.Primitive.INT);
    return relation.equals("==")
        ? Exprs.equal(order, zero)
        : Exprs.infix(order, relation, zero, JavaType.Primitive.BOOLEAN);
  }

  private JavaType comparable(List<Expr> values, List<Syntax> sides) {
    int object = isObject(values.get(0)) ? 0 : 1;
    JavaType type = values.get(object).type();
    Expr other = values.get(1 - object);
    if (!isObject(other)) {
      throw Arithmetic.notANumber(block, sides.get(object), type);
    }
    JavaType common = new Values(block).commonType(type, other.type());
    if (common == null) {
      throw new Coercion(block).mismatch(other, type, sides.get(1 - object));
    } else if (!new JavaTypes(block.context.host()).isComparable(common)) {
      throw block.context.error(
          Message.TYPE_MISMATCH,
          sides.get(0),
          "a Comparable",
          block.context.textOf(sides.get(0)) + " of type " + type);
    }
    return common;
  }

  private Expr inOrder(String method, JavaType result, JavaType type, List<Expr> operands) {
    boolean total =
        block.context.host().isEnum(type)
            || ((JavaType.Declared) type).packageName().startsWith("java.");
    return Exprs.library(
        Comparables.class,
        method,
        result,
        Reads.NOTHING,
        total ? Risk.NONE : Risk.THROWS,
        Exprs.cast(operands.get(0), type),
        Exprs.cast(operands.get(1), type));
  }

  private static boolean isAmountFor(Expr amount, Expr time) {
    return JavaTypes.isOfTime(amount.type())
        && JavaTypes.isOfTime(time.type())
        && TAKERS.getOrDefault(amount.type().toString(), Set.of()).contains(time.type().toString());
  }

  private static Expr shift(String method, Expr time, Expr amount) {
    Operator operator = new Operator(Kind.CALL, method, time.type(), Reads.NOTHING, Risk.THROWS);
    return new Expr.Apply(operator, List.of(time, amount), time.type());
  }
}
