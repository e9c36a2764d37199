package org.chr4j.processor.random.strata;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A head, a test or anything else that turns a match into any number of longer ones. */
record Part(String text, BiFunction<Frame, Store, Stream<Frame>> meaning) {
  static Part test(String text, Predicate<Frame> holds) {
    return new Part(text, (frame, store) -> holds.test(frame) ? Stream.of(frame) : Stream.of());
  }

  static Part compare(Expression left, String symbol, Expression right) {
    return test(
        left + " " + symbol + " " + right,
        frame -> {
          Object a = left.in(frame);
          Object b = right.in(frame);
          if (!(a instanceof Comparable<?> && b instanceof Comparable<?>)) {
            return false;
          }
          int order = Fold.naturally(a, b);
          return switch (symbol) {
            case "<" -> order < 0;
            case "=<" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "=:=" -> order == 0;
            default -> order != 0;
          };
        });
  }

  Stream<Frame> extend(Frame frame, Store store) {
    return meaning.apply(frame, store);
  }

  @Override
  public String toString() {
    return text;
  }
}
