package org.chr4j.processor.random.strata;

import java.util.function.Function;
import java.util.function.LongBinaryOperator;

/** Text with its meaning. Arithmetic on a hole gives {@link #NOT_READY}. */
record Expression(String text, Sort sort, Function<Frame, Object> meaning) {
  static final Object NOT_READY = new Object();

  static Expression variable(String name, Sort sort) {
    return new Expression(name, sort, frame -> frame.get(name));
  }

  static Expression constant(long value) {
    return new Expression(String.valueOf(value), Sort.LONG, frame -> value);
  }

  Object in(Frame frame) {
    return meaning.apply(frame);
  }

  /** Applies an operator on integers. */
  Expression with(String symbol, Expression other) {
    LongBinaryOperator operator =
        switch (symbol) {
          case "+" -> Long::sum;
          case "-" -> (a, b) -> a - b;
          case "*" -> (a, b) -> a * b;
          default -> Math::floorMod;
        };
    return new Expression(
        "(" + text + " " + symbol + " " + other.text + ")",
        sort == Sort.TERM || other.sort == Sort.TERM ? Sort.TERM : Sort.LONG,
        frame ->
            in(frame) instanceof Long a && other.in(frame) instanceof Long b
                ? (Object) operator.applyAsLong(a, b)
                : NOT_READY);
  }

  /** Passes an integer through a method of {@link Probes} that returns it. */
  Expression through(String method) {
    return new Expression(method + "(" + text + ")", Sort.LONG, meaning);
  }

  @Override
  public String toString() {
    return text;
  }
}
