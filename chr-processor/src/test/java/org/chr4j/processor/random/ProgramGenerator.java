package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes programs: arbitrary rules, mixed with the shapes that the optimisations look for. */
final class ProgramGenerator {
  /** {@code dive(N)} recurses N deep, and so can unwind the Java stack wherever it is told. */
  static final RandomProgram.Symbol DIVE = new RandomProgram.Symbol("dive", List.of("long"));

  /** {@code out(N, R)} always binds R, as a function would return it. */
  private static final RandomProgram.Symbol OUT =
      new RandomProgram.Symbol("out", List.of("long", "Term"));

  /** What the rules of one program may do. Several analyses need a feature to be absent. */
  record Style(int typedPercent, boolean binds, boolean passive, boolean chooses) {}

  private final Dice dice;
  private final Style style;
  private final List<RandomProgram.Symbol> symbols = new ArrayList<>();
  private final List<RandomProgram.Rule> rules = new ArrayList<>();

  private ProgramGenerator(Dice dice) {
    this.dice = dice;
    this.style =
        new Style(
            dice.pick(List.of(0, 15, 35, 50, 75, 100)),
            dice.percent(70),
            dice.percent(30),
            dice.percent(55));
  }

  static RandomProgram generate(Dice dice) {
    return new ProgramGenerator(dice).program();
  }

  private RandomProgram program() {
    for (int i = 0, count = 3 + dice.below(3); i < count; i++) {
      List<String> types = new ArrayList<>();
      for (int n = dice.pick(List.of(i == 0 ? 1 : 0, 1, 1, 1, 2, 2, 2, 2, 3)); n > 0; n--) {
        types.add(dice.percent(style.typedPercent()) ? dice.pick("long", "long", "int") : "Term");
      }
      symbols.add(new RandomProgram.Symbol("c" + i, types));
    }
    List<Idiom> idioms =
        Stream.of(Idiom.values()).filter(idiom -> dice.percent(idiom.chanceIn(style))).toList();
    idioms.forEach(idiom -> symbols.addAll(idiom.symbols()));
    idioms.forEach(idiom -> idiom.addRules(dice, rules, this::next));
    if (dice.percent(20)) {
      List<String> constants =
          symbols.get(0).isTyped(0)
              ? List.of("1", "2", "3", "1", "4")
              : List.of("a", "f(X)", "1", "f(a)", "g(X, Y)");
      constants.forEach(constant -> rules.add(next().selecting(symbols.get(0), constant)));
    }
    int count = 4 + dice.below(4);
    int consuming = dice.percent(35) ? dice.below(count) : -1;
    for (int i = 0; i < count; i++) {
      if (i == consuming) {
        rules.add(next().consuming(next().ordinary()));
      }
      rules.add(anyRule());
    }
    if (consuming >= 0) {
      rules.add(removing(symbols.get(0).apply(i -> "_"), "fail", "note([never])"));
    }
    boolean updates = dice.percent(25);
    if (updates) {
      rules.add(next().updating(next().ordinary()));
    }
    if (style.binds()) {
      String recursion = "fresh(U), out(N - 1, U), " + dice.pick("R = f(U)", "R is U + 1", "R = U");
      rules.add(removing("out(N, R)", "N > 0, N < 3", next().returning(recursion)));
      rules.add(removing("out(N, R)", "true", next().returning("R = N")));
      symbols.add(OUT);
    }
    rules.add(removing("dive(N)", "N > 0", "dive(N - 1), dive(-1)"));
    rules.add(removing("dive(0)", "true", next().bottom()));
    rules.add(removing("dive(_)", "true", "true"));
    if (updates) {
      symbols.add(new RandomProgram.Symbol("reg", List.of("long", "long", "Term")));
    }
    symbols.add(DIVE);
    return new RandomProgram(symbols, rules);
  }

  private RandomProgram.Rule anyRule() {
    RandomProgram.Symbol symbol = next().ordinary();
    if (symbol.types().size() > 1 && dice.percent(12)) {
      return next().narrowing(symbol);
    }
    return dice.percent(12) ? next().symmetric(symbol) : next().arbitrary();
  }

  private RuleGenerator next() {
    return new RuleGenerator(dice, style, symbols, rules.size());
  }

  private static RandomProgram.Rule removing(String head, String guard, String body) {
    return new RandomProgram.Rule(List.of(new RandomProgram.Head(head, true, false)), guard, body);
  }
}
