package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Makes one rule. Its body first notes the rule's number and the values that it matched. */
final class RuleGenerator {
  private static final List<String> TYPED = List.of("N", "M", "K", "L");
  private static final List<String> UNTYPED = List.of("X", "Y", "Z", "W");

  private final Dice dice;
  private final ProgramGenerator.Style style;
  private final List<RandomProgram.Symbol> symbols;
  private final int number;
  private final List<String> patterns = new ArrayList<>();
  private final List<RandomProgram.Symbol> matched = new ArrayList<>();
  private final Set<String> typed = new TreeSet<>();

  RuleGenerator(
      Dice dice, ProgramGenerator.Style style, List<RandomProgram.Symbol> symbols, int number) {
    this.dice = dice;
    this.style = style;
    this.symbols = symbols;
    this.number = number;
  }

  RandomProgram.Rule arbitrary() {
    int heads = dice.pick(List.of(1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4));
    for (int i = 0; i < heads; i++) {
      RandomProgram.Symbol symbol = ordinary();
      head(symbol, position -> pattern(symbol, position));
    }
    return rule(dice.percent(45) ? heads : dice.below(heads), dice.percent(55));
  }

  /** Picks a constraint that is not an idiom's. */
  RandomProgram.Symbol ordinary() {
    return dice.pick(symbols.stream().filter(symbol -> symbol.name().matches("c\\d")).toList());
  }

  /** A rule on the given heads, whose variables are all typed. */
  RandomProgram.Rule on(String heads) {
    int count = Idiom.split(heads).size();
    return on(heads, dice.percent(50) ? count : dice.below(count));
  }

  RandomProgram.Rule on(String heads, int kept) {
    for (String head : Idiom.split(heads)) {
      patterns.add(head);
      matched.add(
          symbols.stream()
              .filter(one -> head.startsWith(one.name() + "("))
              .findAny()
              .orElseThrow());
    }
    TYPED.stream().filter(heads::contains).forEach(typed::add);
    return rule(kept, dice.percent(40));
  }

  /** A propagation on one head with {@code N}, which starts with the given goal. */
  RandomProgram.Rule guarded(String head, String guard, String goal) {
    patterns.add(head);
    typed.add("N");
    return new RandomProgram.Rule(
        List.of(new RandomProgram.Head(head, false, false)),
        guard,
        "%s, note([%d, N]), %s".formatted(goal, number, goals().body(null, true)));
  }

  /** Two heads that differ at most in their last argument. */
  RandomProgram.Rule symmetric(RandomProgram.Symbol symbol) {
    int differing = dice.percent(60) ? symbol.types().size() - 1 : -1;
    head(symbol, i -> variable(symbol, i, i));
    head(symbol, i -> variable(symbol, i, i == differing ? 3 : i));
    return rule(dice.below(2), dice.percent(40));
  }

  /** Two heads that share their first argument, of which one has constants for the others. */
  RandomProgram.Rule narrowing(RandomProgram.Symbol symbol) {
    head(symbol, i -> variable(symbol, i, i));
    head(symbol, i -> i == 0 ? variable(symbol, 0, 0) : "1");
    return rule(1 + dice.below(2), false);
  }

  /** Returns a body that gives {@code R} a value, with goals on {@code N} around that. */
  String returning(String result) {
    GoalGenerator goals = new GoalGenerator(dice, style, symbols, List.of("N"), List.of());
    String shape = dice.pick("%s", "%2$s, %1$s", "%2$s, %1$s", "%s, %s");
    return "note([" + number + ", N]), " + shape.formatted(result, goals.body(null, true));
  }

  /** Removes a passive {@code reg(N, L, U)} and puts it back with another value. */
  RandomProgram.Rule updating(RandomProgram.Symbol symbol) {
    head(symbol, i -> variable(symbol, i, i));
    return new RandomProgram.Rule(
        List.of(
            new RandomProgram.Head(patterns.get(0), true, false),
            new RandomProgram.Head("reg(N, L, U)", true, true)),
        "true",
        "reg(N, L + 1, U), note([" + number + ", N, L]), " + goals().body(null, true));
  }

  /** Removes the constraints with a certain first argument. */
  RandomProgram.Rule selecting(RandomProgram.Symbol symbol, String first) {
    head(symbol, i -> i == 0 ? first : pattern(symbol, i));
    if (dice.percent(30)) {
      RandomProgram.Symbol partner = ordinary();
      head(partner, i -> pattern(partner, i));
    }
    return rule(0, dice.percent(30));
  }

  /** Removes every constraint of a kind. */
  RandomProgram.Rule consuming(RandomProgram.Symbol symbol) {
    head(symbol, i -> variable(symbol, i, i));
    return rule(0, false);
  }

  /** Returns a body to run at the bottom of a deep recursion. */
  String bottom() {
    return "note([" + number + "]), " + goals().body(null, false);
  }

  private void head(RandomProgram.Symbol symbol, IntFunction<String> argument) {
    matched.add(symbol);
    patterns.add(symbol.apply(argument));
  }

  private String variable(RandomProgram.Symbol symbol, int position, int which) {
    if (!symbol.isTyped(position)) {
      return UNTYPED.get(which);
    }
    typed.add(TYPED.get(which));
    return TYPED.get(which);
  }

  private String pattern(RandomProgram.Symbol symbol, int position) {
    if (dice.percent(10)) {
      return "_";
    }
    if (symbol.isTyped(position)) {
      return dice.percent(15) ? dice.number() : variable(symbol, position, dice.below(4));
    }
    return dice.percent(6) ? dice.pick(TYPED) : dice.term(UNTYPED, 82);
  }

  private GoalGenerator goals() {
    String text = String.join(" ", patterns);
    List<String> terms =
        Stream.concat(UNTYPED.stream(), TYPED.stream())
            .filter(name -> text.contains(name) && !typed.contains(name))
            .toList();
    return new GoalGenerator(dice, style, symbols, List.copyOf(typed), terms);
  }

  private RandomProgram.Rule rule(int kept, boolean guarded) {
    List<RandomProgram.Head> heads = new ArrayList<>();
    for (String pattern : patterns) {
      boolean passive = style.passive() && patterns.size() > 1 && dice.percent(20);
      heads.add(new RandomProgram.Head(pattern, heads.size() >= kept, passive));
    }
    GoalGenerator goals = goals();
    String guard = guarded ? goals.guard() : "true";
    boolean removes = kept < heads.size();
    if (removes && dice.percent(12)) {
      return new RandomProgram.Rule(heads, guard, dice.percent(65) ? "true" : goals.test(1));
    }
    List<String> noted = new ArrayList<>(List.of(Integer.toString(number)));
    noted.addAll(goals.variables());
    String note = "note(" + noted + ")";
    RandomProgram.Symbol last = removes && dice.percent(15) ? matched.get(kept) : null;
    return new RandomProgram.Rule(
        heads, guard, dice.percent(20) ? note : note + ", " + goals.body(last, true));
  }
}
