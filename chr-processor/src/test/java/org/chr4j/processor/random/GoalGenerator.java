package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Makes guards, bodies and queries over the variables in scope. */
final class GoalGenerator {
  private final Dice dice;
  private final ProgramGenerator.Style style;
  private final List<RandomProgram.Symbol> symbols;
  private final List<String> numbers;
  private final List<String> terms;
  private boolean dives;

  GoalGenerator(
      Dice dice,
      ProgramGenerator.Style style,
      List<RandomProgram.Symbol> symbols,
      List<String> numbers,
      List<String> terms) {
    this.dice = dice;
    this.style = style;
    this.symbols = symbols;
    this.numbers = new ArrayList<>(numbers);
    this.terms = new ArrayList<>(terms);
  }

  List<String> variables() {
    return Stream.concat(numbers.stream(), terms.stream()).toList();
  }

  String guard() {
    List<String> tests = new ArrayList<>();
    for (int n = dice.pick(List.of(1, 1, 1, 2, 2, 3)); n > 0; n--) {
      if (!terms.isEmpty() && dice.percent(7)) {
        tests.add(dice.pick(terms) + " = f(G" + n + ")");
        terms.add("G" + n);
      } else if (!numbers.isEmpty() && dice.percent(10)) {
        tests.add("G" + n + " is " + expression());
        numbers.add("G" + n);
      } else if (!terms.isEmpty() && dice.percent(10)) {
        tests.add(dice.pick("", "\\+ ") + equation());
      } else {
        tests.add(test(2));
      }
    }
    return String.join(", ", tests);
  }

  /** Returns a body, which ends by telling {@code last} if that is given. */
  String body(RandomProgram.@Nullable Symbol last, boolean mayDive) {
    dives = mayDive;
    List<String> goals = new ArrayList<>();
    if (dice.percent(22)) {
      goals.add("fresh(V)");
      if (style.binds() && dice.percent(50)) {
        goals.add("out(" + expression() + ", V)");
      }
      terms.add("V");
    }
    if (!numbers.isEmpty() && dice.percent(10)) {
      goals.add("I is " + expression());
      numbers.add("I");
    } else if (style.chooses() && dice.percent(8)) {
      goals.add("(I = 0 ; note([else]), I = 1)");
      terms.add("I");
    }
    goals.add(conjunction(2));
    if (last != null) {
      goals.add(tell(last));
    }
    return String.join(", ", goals);
  }

  /** Returns a goal to give a handler from outside. */
  String query(int depth) {
    int roll = dice.below(100);
    if (roll < 62 || (depth == 0 && roll >= 82)) {
      return constantTell();
    } else if (roll < 78) {
      return equation();
    } else if (roll < 82) {
      return "dive(" + (Engine.MAX_DEPTH + 2 - dice.below(10)) + ")";
    }
    String shape =
        dice.pick(
            "%s, %s",
            "%s, %s",
            "%s, %s, %s",
            "(%s ; %s), %s",
            "(%s, %s, fail ; %s)",
            "(%s -> %s ; %s)",
            "\\+ \\+ (%s), %s");
    return "(" + shape.formatted(query(depth - 1), query(depth - 1), query(depth - 1)) + ")";
  }

  private String constantTell() {
    RandomProgram.Symbol symbol = dice.pick(symbols);
    return symbol.apply(i -> symbol.isTyped(i) ? dice.number() : dice.term(terms, 62));
  }

  private String conjunction(int depth) {
    List<String> goals = new ArrayList<>();
    for (int n = dice.pick(List.of(1, 1, 1, depth, depth, depth + 1));
        n > 0 || goals.isEmpty();
        n--) {
      goals.add(goal(depth));
    }
    return String.join(", ", goals);
  }

  private String goal(int depth) {
    int roll = dice.below(100);
    if (roll < 22 && style.binds() && !terms.isEmpty()) {
      return dice.percent(50)
          ? equation()
          : "(" + equation() + " -> true ; " + dice.pick("true", "note([else])") + ")";
    } else if (roll >= 22 && roll < 32 && dives) {
      return "dive(" + (Engine.MAX_DEPTH + 2 - dice.below(6)) + ")";
    } else if (roll >= 32 && roll < 42 && depth > 0) {
      String condition = style.chooses() && dice.percent(50) ? conjunction(depth - 1) : test(1);
      return "(%s -> %s ; %s)".formatted(condition, conjunction(depth - 1), conjunction(depth - 1));
    } else if (roll >= 42 && roll < 54 && depth > 0 && style.chooses()) {
      // Noting each retry puts a bound on the search.
      return "(%s%s ; note([else]), %s)"
          .formatted(conjunction(depth - 1), dice.pick("", "", ", fail"), conjunction(depth - 1));
    } else if (roll >= 54 && roll < 56 && depth > 0 && style.chooses()) {
      return dice.pick("\\+ ", "\\+ \\+ ") + "(" + conjunction(depth - 1) + ")";
    } else if (roll >= 56 && roll < 59) {
      return dice.percent(25) ? "fail" : test(1);
    }
    // Later constraints are told more often, so that most calls end.
    return tell(symbols.get(Math.max(dice.below(symbols.size()), dice.below(symbols.size()))));
  }

  private String tell(RandomProgram.Symbol symbol) {
    return symbol.apply(
        i -> {
          if (!symbol.isTyped(i)) {
            return dice.term(variables(), 70);
          }
          return !terms.isEmpty() && dice.percent(3) ? dice.pick(terms) : expression();
        });
  }

  private String equation() {
    return dice.pick(terms) + " = " + dice.term(variables(), 50);
  }

  private String expression() {
    if (numbers.isEmpty() || dice.percent(20)) {
      return dice.number();
    }
    return dice.pick(
            "%s", "%s", "%s", "%s + 1", "%s - 1", "(%s + %s) mod 3", "min(%s, %s)", "2 - %s")
        .formatted(dice.pick(numbers), dice.pick(numbers));
  }

  String test(int depth) {
    if (depth > 0 && dice.percent(25)) {
      return dice.pick("\\+ %s", "\\+ %s", "(%s ; %s)", "\\+ (%s, %s)", "(%s -> %s ; %s)")
          .formatted(test(depth - 1), test(depth - 1), test(depth - 1));
    }
    if (variables().isEmpty()) {
      return dice.pick("true", "1 < 2", "true", "fail");
    }
    return dice.below(variables().size()) < numbers.size() ? numberTest() : termTest();
  }

  private String numberTest() {
    int first = dice.below(numbers.size());
    String a = numbers.get(first);
    String b =
        numbers.size() == 1
            ? "1"
            : numbers.get((first + 1 + dice.below(numbers.size() - 1)) % numbers.size());
    return dice.pick(
            "%s < %s",
            "%s =< %s",
            "%s >= %s",
            "%s =\\= %s",
            "%s > 0",
            "%s < 2",
            "%s =:= %s + 1",
            "%s - %s =:= 1",
            "2 - %s =:= %s",
            "%s + %s =:= 2",
            "%s mod 2 =:= 0",
            "4 // %s > %s",
            "(%1$s =\\= 0, 4 // %1$s > %2$s)",
            "%s =:= %s")
        .formatted(a, b);
  }

  private String termTest() {
    String other = dice.term(variables(), 70);
    return dice.pick(
            "var(%s)",
            "var(%s)",
            "nonvar(%s)",
            "ground(%s)",
            "atom(%s)",
            "compound(%s)",
            "%s == %s",
            "%s \\== %s",
            "%s \\== %s",
            "%s \\= %s",
            "%s @< %s",
            "%s @>= %s",
            "(integer(%1$s), %1$s > 0)",
            "(\\+ compound(%1$s), \\+ atom(%1$s), %1$s + 1 < 3)",
            dice.percent(40) ? "%s >= 1" : "%s \\== a")
        .formatted(dice.pick(terms), other);
  }
}
