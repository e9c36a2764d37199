package org.chr4j.processor.random.strata;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;

/** The type of an argument. To the oracle all integers are longs, and all collections lists. */
enum Sort {
  INT("int"),
  LONG("long"),
  /** An integer or a {@link Hole}. */
  TERM("Term"),
  DOUBLE("double"),
  DECIMAL("BigDecimal"),
  TEXT("String"),
  LIST("List<Long>"),
  SET("Set<Long>"),
  LIST_TERM("Term");

  final String declared;

  Sort(String declared) {
    this.declared = declared;
  }

  static Sort choose(Dice dice, boolean withTerms) {
    return dice.percent(withTerms ? 40 : 0)
        ? TERM
        : dice.pick(
            List.of(LONG, LONG, LONG, LONG, LONG, LONG, INT, INT, DOUBLE, DECIMAL, TEXT, LIST));
  }

  boolean isInteger() {
    return this == INT || this == LONG || this == TERM;
  }

  boolean isCollection() {
    return this == LIST || this == SET || this == LIST_TERM;
  }

  /** Returns one of a few values, among them some whose rounded sum depends on their order. */
  Object sample(Dice dice) {
    return switch (this) {
      case INT, LONG -> (Object) Long.valueOf(dice.below(4));
      case TERM -> dice.percent(35) ? new Hole(dice.below(Hole.COUNT)) : LONG.sample(dice);
      case DOUBLE -> dice.pick(List.of(0.1, 0.2, 3.0, 1e16, -1e16));
      case DECIMAL -> new BigDecimal(dice.pick("1", "1.0", "2.50", "-0.125", "2.5"));
      case TEXT -> dice.pick("a", "b", "c");
      case LIST, SET, LIST_TERM ->
          Stream.generate(() -> LONG.sample(dice)).limit(dice.below(3)).toList();
    };
  }
}
