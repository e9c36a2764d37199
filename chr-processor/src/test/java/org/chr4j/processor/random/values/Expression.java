package org.chr4j.processor.random.values;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The text of a value in a rule, and what it means. */
record Expression(String text, Type type, Function<Frame, Object> meaning) {
  static Expression constant(String text, Type type, Object value) {
    return new Expression(text, type, frame -> value);
  }

  static List<Object> values(List<Expression> expressions, Frame frame) {
    return expressions.stream().map(one -> one.in(frame)).toList();
  }

  Object in(Frame frame) {
    return meaning.apply(frame);
  }

  /** Returns a function of this, written by a format. */
  Expression map(String format, Type result, UnaryOperator<Object> function) {
    return new Expression(format.formatted(text), result, frame -> function.apply(in(frame)));
  }

  Expression with(Expression other, String format, Type result, BinaryOperator<Object> function) {
    return new Expression(
        format.formatted(text, other.text),
        result,
        frame -> function.apply(in(frame), other.in(frame)));
  }

  boolean isVariable() {
    return text.matches("\\w+");
  }

  @Override
  public String toString() {
    return text;
  }
}
