package org.chr4j.processor.random.values;

import com.google.common.base.Joiner;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;
import org.chr4j.processor.random.Tier;
import org.chr4j.runtime.term.Terms;

/** Makes expressions over the values in a scope. None of them can throw. */
record Expressions(Dice dice, Scope scope) {
  /** Returns what may stand where a type is declared: in a constraint or a constructor. */
  Expression argument(Type type, int depth) {
    List<Expression> known =
        type == Type.TERM ? scope.variables(type::accepts) : scope.values(type::accepts);
    if (type == Type.DECIMAL && dice.percent(12)) {
      return number(0).map("%s", type, Expressions::decimal);
    } else if (type.isOrdered()) {
      return ordered(type, depth);
    } else if (!known.isEmpty() && dice.percent(depth > 0 ? 65 : 90)) {
      return dice.pick(known);
    } else if (type.isList()) {
      return list(type, depth);
    } else if (type == Type.MAYBE && dice.percent(40)) {
      return Expression.constant("null", type, Type.NULL);
    } else if (type == Type.TERM && dice.percent(40)) {
      return construction(depth).map("f(%s)", type, shape -> Terms.compound("f", shape));
    }
    return construction(depth);
  }

  Expression construction(int depth) {
    Variant variant = depth > 0 ? Variant.choose(dice) : Variant.DOT;
    List<Expression> parts =
        variant.components.stream().map(type -> argument(type, depth - 1)).toList();
    return new Expression(
        "new " + variant.written(dice) + "(" + Joiner.on(", ").join(parts) + ")",
        Type.SHAPE,
        frame -> variant.build(Expression.values(parts, frame)));
  }

  /** Returns an expression of just that type. */
  Expression ordered(Type type, int depth) {
    List<Expression> known = scope.values(type::equals);
    Expression start = known.isEmpty() || dice.percent(10) ? constant(type) : dice.pick(known);
    return depth > 0 && dice.percent(45) ? operation(start, depth) : start;
  }

  /** Returns what may stand beside a decimal, which makes its division and its literals exact. */
  Expression number(int depth) {
    if (dice.percent(40)) {
      String literal = dice.pick("0.1", "0.5", "1.5", "1.1", "2");
      return Expression.constant(literal, Type.DECIMAL, new BigDecimal(literal));
    }
    Expression integer = ordered(Type.LONG, 0);
    return depth > 0 && dice.percent(30)
        ? integer.map("(%s / 2)", Type.DECIMAL, n -> decimal(n).divide(BigDecimal.valueOf(2)))
        : integer;
  }

  Expression operation(Expression operand, int depth) {
    Type type = operand.type();
    if (type == Type.TEXT || type == Type.TIER || dice.percent(15)) {
      int sign = dice.percent(50) ? 1 : -1;
      return operand.with(
          ordered(type, depth - 1),
          sign > 0 ? "max(%s, %s)" : "min(%s, %s)",
          type,
          (a, b) -> sign * compare(a, b) >= 0 ? a : b);
    }
    long n = dice.percent(50) ? 1 : -1;
    String shifted = n > 0 ? "(%s + " : "(%s - ";
    return switch (type) {
      case LONG -> integerOperation(operand);
      case DECIMAL -> decimalOperation(operand, depth);
      case DATE ->
          dice.percent(50)
              ? operand.map(shifted + "Period.ofDays(1))", type, a -> ((LocalDate) a).plusDays(n))
              : operand.map(
                  shifted + "Period.ofMonths(1))", type, a -> ((LocalDate) a).plusMonths(n));
      default ->
          operand.with(
              ordered(Type.LONG, 0),
              shifted + "Duration.ofSeconds(%s))",
              type,
              (a, b) -> ((Instant) a).plusSeconds(n * (Long) b));
    };
  }

  static int compare(Object a, Object b) {
    if (a instanceof String text) {
      return text.compareTo((String) b);
    } else if (a instanceof LocalDate date) {
      return date.compareTo((LocalDate) b);
    } else if (a instanceof Instant instant) {
      return instant.compareTo((Instant) b);
    }
    return a instanceof Tier tier ? tier.compareTo((Tier) b) : decimal(a).compareTo(decimal(b));
  }

  private Expression integerOperation(Expression operand) {
    List<Expression> decimals = scope.values(Type.DECIMAL::equals);
    if (!decimals.isEmpty() && dice.percent(20)) {
      return dice.pick(decimals).map("sign(%s)", Type.LONG, a -> (long) decimal(a).signum());
    }
    return operand.with(
        ordered(Type.LONG, 0), "(%s + %s)", Type.LONG, (a, b) -> (Long) a + (Long) b);
  }

  private Expression decimalOperation(Expression operand, int depth) {
    Expression other = dice.percent(50) ? number(depth) : ordered(Type.DECIMAL, depth - 1);
    boolean swaps = dice.percent(30);
    Expression left = swaps ? other : operand;
    Expression right = swaps ? operand : other;
    Type type = Type.DECIMAL;
    return switch (dice.below(9)) {
      case 0, 1 -> left.with(right, "(%s + %s)", type, (a, b) -> decimal(a).add(decimal(b)));
      case 2, 3 -> left.with(right, "(%s - %s)", type, (a, b) -> decimal(a).subtract(decimal(b)));
      case 4, 5 -> left.with(right, "(%s * %s)", type, (a, b) -> decimal(a).multiply(decimal(b)));
      case 6 -> operand.map("(%s / 4)", type, a -> decimal(a).divide(BigDecimal.valueOf(4)));
      case 7 -> operand.map("abs(%s)", type, a -> decimal(a).abs());
      default -> operand.map("(- %s)", type, a -> decimal(a).negate());
    };
  }

  private Expression list(Type type, int depth) {
    List<Expression> first =
        Stream.generate(() -> argument(type.element(), depth - 1)).limit(dice.below(3)).toList();
    List<Expression> lists = scope.values(type::equals);
    boolean hasTail = !first.isEmpty() && !lists.isEmpty() && dice.percent(60);
    Expression tail = hasTail ? dice.pick(lists) : Expression.constant("[]", type, List.of());
    return new Expression(
        "[" + Joiner.on(", ").join(first) + (hasTail ? " | " + tail : "") + "]",
        type,
        frame ->
            Stream.concat(
                    Expression.values(first, frame).stream(), ((List<?>) tail.in(frame)).stream())
                .toList());
  }

  private Expression constant(Type type) {
    Object value = type.sample(dice, 3);
    String format =
        switch (type) {
          case DECIMAL -> "new BigDecimal(\"%s\")";
          case TEXT -> "\"%s\"";
          case DATE -> "LocalDate.parse(\"%s\")";
          case INSTANT -> "Instant.parse(\"%s\")";
          case TIER -> "Tier.%s";
          default -> "%s";
        };
    return Expression.constant(format.formatted(value), type, value);
  }

  private static BigDecimal decimal(Object number) {
    return number instanceof Long integer ? BigDecimal.valueOf(integer) : (BigDecimal) number;
  }
}
