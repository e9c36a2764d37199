package org.chr4j.processor.random;

import java.util.List;
import java.util.Random;

/** A seeded source of choices. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds would otherwise start alike.
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }

  /** Values are few, so that constraints often agree. */
  String number() {
    return Integer.toString(below(percent(85) ? 3 : 5));
  }

  /** Returns a term over the variables, in which a part is a variable with the given chance. */
  String term(List<String> variables, int chance) {
    if (!variables.isEmpty() && percent(chance)) {
      return pick(variables);
    }
    return switch (below(14)) {
      case 0, 1, 2 -> "f(" + term(variables, 60) + ")";
      case 3 -> "g(" + term(variables, 70) + ", " + term(variables, 70) + ")";
      case 4 -> "[" + term(variables, 70) + "|" + term(variables, 90) + "]";
      case 5, 6, 7, 8 -> "a";
      case 9 -> pick("b", "[]");
      default -> number();
    };
  }
}
