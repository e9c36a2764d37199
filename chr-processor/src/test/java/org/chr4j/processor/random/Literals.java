package org.chr4j.processor.random;

import java.util.List;

/**
 * Writes constants. They are few, so that constraints often agree.
 *
 * @param spread how many small integers there are
 * @param fromJava whether they are for a call, which can pass objects that no rule can spell
 */
record Literals(Dice dice, Style style, int spread, boolean fromJava) {
  private static final List<String> EXTREME_INTS =
      List.of("2147483647", "2147483646", "-2147483648", "-1", "-3", "65536");

  /** With those that wrap to a small int, hash as one, or round to one double. */
  private static final List<String> EXTREME_LONGS =
      List.of(
          "9223372036854775807",
          "9223372036854775807",
          "9223372036854775806",
          "-9223372036854775808",
          "-9223372036854775808",
          "-9223372036854775807",
          "4294967296",
          "4294967297",
          "9007199254740992",
          "9007199254740993");

  private static final List<String> EXTREME_DOUBLES =
      List.of("1.0Inf", "-1.0Inf", "1.0e308", "9007199254740992.0", "-1.5");

  String of(ArgumentType type) {
    boolean extreme = style.extreme() && dice.percent(fromJava ? 20 : 8);
    return switch (type) {
      case TERM -> term(List.of(), 0);
      case INT -> extreme ? dice.pick(EXTREME_INTS) : small();
      case LONG -> extreme ? dice.pick(dice.percent(70) ? EXTREME_LONGS : EXTREME_INTS) : small();
      case DOUBLE ->
          extreme
              ? dice.pick(EXTREME_DOUBLES)
              : dice.pick("0.0", "-0.0", "1.5NaN", "1.0", small() + ".0", small() + ".5");
      // Three of them have one hash code.
      case STRING -> dice.pick("\"Aa\"", "\"Aa\"", "\"BB\"", "\"BB\"", "\"\"", "\"zzz\"", "\"C#\"");
      case TIER -> dice.pick("gold", "gold", "silver", "bronze");
      case ITEM -> "newItem(" + of(ArgumentType.LONG) + ", " + of(ArgumentType.STRING) + ")";
      case NUMBER -> {
        String integer = of(ArgumentType.LONG);
        if (dice.percent(15)) {
          yield of(ArgumentType.DOUBLE);
        }
        yield fromJava && dice.percent(40) ? "longObject(" + integer + ")" : integer;
      }
      case OBJECT -> {
        ArgumentType held = dice.percent(15) ? ArgumentType.STRING : dice.pick(style.types());
        yield held.isNumeric() || held == ArgumentType.TERM || held == ArgumentType.OBJECT
            ? of(ArgumentType.NUMBER)
            : untyped(held);
      }
    };
  }

  /** Returns a term over the variables, in which a part is a variable with the given chance. */
  String term(List<String> variables, int chance) {
    if (!variables.isEmpty() && dice.percent(chance)) {
      return dice.pick(variables);
    }
    return switch (dice.below(17)) {
      case 0, 1, 2 -> "f(" + term(variables, 60) + ")";
      case 3 -> "g(" + term(variables, 70) + ", " + term(variables, 70) + ")";
      case 4 -> "[" + term(variables, 70) + "|" + term(variables, 90) + "]";
      case 5, 6, 7, 8 -> "a";
      case 9 -> dice.pick("b", "[]");
      case 10, 11, 12 -> untyped(dice.pick(style.types()));
      default -> small();
    };
  }

  /** Returns a number of any kind, as a term. */
  String number() {
    return of(dice.percent(80) ? ArgumentType.LONG : ArgumentType.DOUBLE);
  }

  String small() {
    return Integer.toString(dice.below(dice.percent(85) ? spread : spread + 2));
  }

  /** Returns a value of a type for a place that does not declare it. */
  private String untyped(ArgumentType type) {
    return switch (type) {
      case TERM -> of(ArgumentType.LONG);
      case TIER -> fromJava ? "tierObject(" + of(type) + ")" : small();
      case ITEM -> fromJava ? of(type) : small();
      default -> of(type);
    };
  }
}
