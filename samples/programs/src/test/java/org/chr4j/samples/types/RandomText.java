package org.chr4j.samples.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes random expressions, rich in lets under lambdas and in names that hide others. */
final class RandomText {
  private static final List<String> BINDERS = List.of("f", "g", "x", "y");

  private final Random random;

  RandomText(Random random) {
    this.random = random;
  }

  String expression(int depth, List<String> names) {
    if (depth == 0) {
      return pick(names.isEmpty() || random.nextInt(8) == 0 ? List.of("1", "true") : names);
    }
    String name = pick(BINDERS);
    List<String> inner = new ArrayList<>(names);
    inner.add(name);
    return switch (random.nextInt(16)) {
      case 0, 1, 2, 3, 4 -> "(\\%s. %s)".formatted(name, part(depth, inner));
      case 5, 6, 7, 8 ->
          "(let %s = %s in %s)".formatted(name, part(depth, names), part(depth, inner));
      case 9, 10, 11 ->
          "(%s %s)".formatted(expression(random.nextInt(depth), names), part(depth, names));
      case 12, 13 -> "(%s, %s)".formatted(part(depth, names), part(depth, names));
      case 14 -> "(%s + %s)".formatted(expression(0, names), part(depth, names));
      default ->
          "(if %s then %s else %s)"
              .formatted(expression(0, names), part(depth, names), part(depth, names));
    };
  }

  private String part(int depth, List<String> names) {
    return expression(random.nextInt(4) == 0 ? 0 : depth - 1, names);
  }

  private String pick(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }
}
