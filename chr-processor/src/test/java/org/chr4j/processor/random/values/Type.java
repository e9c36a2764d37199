package org.chr4j.processor.random.values;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;
import org.chr4j.processor.random.Tier;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** The types of arguments. The oracle holds every integer as a {@code Long}. */
enum Type {
  LONG("long"),
  DECIMAL("BigDecimal"),
  TEXT("String"),
  DATE("LocalDate"),
  INSTANT("Instant"),
  TIER("Tier"),
  SHAPE("Shape"),
  MAYBE("@Nullable Shape"),
  SHAPES("List<Shape>"),
  LONGS("List<Long>"),
  /** A shape or a string. */
  OBJECT("Object"),
  /** An integer, a shape, or {@code f} of a shape. */
  TERM("Term"),
  /** A list term of such terms, as a {@link Row}. */
  ROW("Term");

  /** Stands for null in the oracle, as it does in a term. */
  static final Term NULL = Terms.atom("null");

  final String declared;

  Type(String declared) {
    this.declared = declared;
  }

  boolean isOrdered() {
    return compareTo(TIER) <= 0;
  }

  boolean mayHoldShape() {
    return this == SHAPE || this == MAYBE || this == OBJECT || this == TERM;
  }

  boolean isList() {
    return this == SHAPES || this == LONGS;
  }

  Type element() {
    return switch (this) {
      case SHAPES -> SHAPE;
      case LONGS -> LONG;
      case ROW -> TERM;
      default -> throw new IllegalStateException(name());
    };
  }

  /** Returns whether a value of the other type may stand where this one is declared. */
  boolean accepts(Type other) {
    return this == other || (other == SHAPE && mayHoldShape()) || (other == LONG && this == TERM);
  }

  /** Returns one of few values, so that they meet; a greater spread gives more of them. */
  Object sample(Dice dice, int spread) {
    int n = dice.below(spread);
    return switch (this) {
      case LONG -> Long.valueOf(n);
      case DECIMAL -> decimal(dice, n);
      case TEXT -> List.of("a", "b", "ab", "", "B", "ba", "c", "aa").get(n % 8);
      case DATE -> LocalDate.of(2024, 1, 30).plusDays(n % 4).plusMonths(n / 4);
      case INSTANT -> Instant.ofEpochSecond(n - 1L, dice.percent(15) ? 1 : 0);
      case TIER -> dice.pick(List.of(Tier.values()));
      case SHAPE -> shape(dice, spread, 2);
      case MAYBE -> dice.percent(35) ? NULL : shape(dice, spread, 2);
      case SHAPES, LONGS -> elements(dice, spread, 4);
      case OBJECT -> (dice.percent(75) ? SHAPE : TEXT).sample(dice, spread);
      case TERM ->
          dice.percent(25)
              ? Terms.compound("f", shape(dice, spread, 1))
              : (dice.percent(60) ? SHAPE : LONG).sample(dice, spread);
      case ROW -> new Row(elements(dice, spread, 3), elements(dice, spread, 3), dice.percent(70));
    };
  }

  private List<Object> elements(Dice dice, int spread, int bound) {
    return Stream.generate(() -> element().sample(dice, spread)).limit(dice.below(bound)).toList();
  }

  /** Equal values come in several scales, and some differ by less than a double can show. */
  private static BigDecimal decimal(Dice dice, int n) {
    BigDecimal whole = BigDecimal.valueOf(n);
    return switch (dice.below(12)) {
      case 0, 1 -> whole.setScale(1);
      case 2 -> whole.setScale(2);
      case 3, 4 -> whole.add(new BigDecimal("0.5"));
      case 5 -> whole.subtract(new BigDecimal("0.90"));
      case 6 -> whole.add(new BigDecimal("1E-25"));
      default -> whole;
    };
  }

  private static Shape shape(Dice dice, int spread, int depth) {
    return switch (dice.below(depth == 0 ? 3 : 6)) {
      case 0, 1 -> new Shape.Dot(dice.below(spread));
      case 2 -> new Shape.Tag((String) TEXT.sample(dice, spread), decimal(dice, dice.below(2)));
      case 3, 4 -> new Shape.Pair(shape(dice, spread, depth - 1), shape(dice, spread, depth - 1));
      default ->
          new Shape.Box(
              dice.percent(40) ? null : shape(dice, spread, depth - 1),
              LONGS.elements(dice, spread, 3).stream().map(Long.class::cast).toList());
    };
  }
}
