package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes programs: arbitrary rules, mixed with the shapes that the optimisations look for. */
final class ProgramGenerator {
  /** {@code dive(N)} recurses N deep, and so can unwind the Java stack wherever it is told. */
  static final RandomProgram.Symbol DIVE = new RandomProgram.Symbol("dive", ArgumentType.LONG);

  /** {@code out(N, R)} always binds R, as a function would return it. */
  private static final RandomProgram.Symbol OUT =
      new RandomProgram.Symbol("out", ArgumentType.LONG, ArgumentType.TERM);

  private static final RandomProgram.Symbol REGISTER =
      new RandomProgram.Symbol("reg", ArgumentType.LONG, ArgumentType.LONG, ArgumentType.TERM);

  final Dice dice;
  final Style style;
  private final Literals literals;
  private final List<RandomProgram.Symbol> ordinary = new ArrayList<>();
  private final List<RandomProgram.Symbol> tellable = new ArrayList<>();
  private final List<RandomProgram.Symbol> special = new ArrayList<>();
  private final List<RandomProgram.Rule> rules = new ArrayList<>();

  private ProgramGenerator(Dice dice, Style style) {
    this.dice = dice;
    this.style = style;
    this.literals = new Literals(dice, style, 3, false);
  }

  static RandomProgram generate(Dice dice, Style style) {
    return new ProgramGenerator(dice, style).program();
  }

  /** Returns a generator for the rule that is added next. */
  RuleGenerator next() {
    return new RuleGenerator(this, literals, rules.size());
  }

  void add(RandomProgram.Rule rule) {
    rules.add(rule);
  }

  /** Declares a constraint that any later body may tell. */
  RandomProgram.Symbol declare(RandomProgram.Symbol symbol) {
    tellable.add(symbol);
    return symbol;
  }

  RandomProgram.Symbol declare(String name, ArgumentType... types) {
    return declare(new RandomProgram.Symbol(name, types));
  }

  /** Declares a constraint that only calls, and the rules that name it, tell. */
  void declareSpecial(RandomProgram.Symbol symbol) {
    special.add(symbol);
  }

  List<RandomProgram.Symbol> tellable() {
    return tellable;
  }

  RandomProgram.Symbol symbol(String name) {
    return symbols().stream().filter(one -> one.name().equals(name)).findAny().orElseThrow();
  }

  /** Picks a constraint that any head may match. */
  RandomProgram.Symbol ordinary() {
    return dice.pick(ordinary);
  }

  RandomProgram.Symbol ordinaryBut(RandomProgram.Symbol excluded) {
    return dice.pick(ordinary.stream().filter(one -> !one.equals(excluded)).toList());
  }

  ArgumentType anyType() {
    return dice.pick(style.types());
  }

  private RandomProgram program() {
    for (int i = 0, count = 2 + dice.below(3); i < count; i++) {
      int arity = dice.pick(List.of(i == 0 ? 1 : 0, 1, 1, 1, 2, 2, 2, 2, 3));
      ordinary.add(declare(new RandomProgram.Symbol("c" + i, types(arity), false)));
    }
    RandomProgram.Symbol set = dice.percent(40) ? declareSet() : null;
    for (Idiom idiom : Idiom.values()) {
      if (dice.percent(idiom.chanceIn(style))) {
        idiom.addTo(this);
      }
    }
    addOrdinaryRules(set);
    if (dice.percent(20)) {
      declareSpecial(REGISTER);
      add(next().updating(ordinary(), REGISTER));
    }
    if (style.binds()) {
      addOut();
    }
    if (style.dives()) {
      addDive();
    }
    return new RandomProgram(symbols(), rules);
  }

  /** Declares a constraint without duplicates. Mostly no other rule looks at it. */
  private RandomProgram.Symbol declareSet() {
    List<ArgumentType> types =
        Stream.generate(() -> dice.percent(40) ? ArgumentType.TERM : anyType())
            .limit(1 + dice.below(2))
            .toList();
    RandomProgram.Symbol set = declare(new RandomProgram.Symbol("s", types, dice.percent(75)));
    add(next().general(set).general(set).exactly(1, "true"));
    if (!set.unordered()) {
      ordinary.add(set);
    }
    return set;
  }

  private void addOrdinaryRules(RandomProgram.@Nullable Symbol set) {
    RandomProgram.Symbol first = ordinary.get(0);
    if (dice.percent(15)) {
      addCases(first);
    }
    int count = 3 + dice.below(4);
    int consuming = dice.percent(30) ? dice.below(count) : -1;
    for (int i = 0; i < count; i++) {
      if (i == consuming) {
        add(next().general(ordinary()).keeping(0));
      }
      add(set != null && dice.percent(45) ? next().deriving(set) : anyRule());
    }
    if (consuming >= 0) {
      add(next().general(first).when(unused -> "fail").exactly(0, "note([never])"));
    }
  }

  /** Adds rules that differ in a constant. */
  private void addCases(RandomProgram.Symbol symbol) {
    ArgumentType type = symbol.types().get(0);
    Stream<String> constants =
        type == ArgumentType.TERM
            ? Stream.of("a", "f(X0)", "1", "g(X0, X1)")
            : Stream.generate(() -> next().constant(type)).limit(30).distinct().limit(4);
    Stream.concat(constants.toList().stream(), Stream.of(next().constant(type)))
        .forEach(constant -> add(next().selecting(symbol, constant)));
  }

  private RandomProgram.Rule anyRule() {
    RandomProgram.Symbol symbol = ordinary();
    if (symbol.types().size() > 1 && dice.percent(12)) {
      return next().narrowing(symbol);
    }
    return dice.percent(12) ? next().symmetric(symbol) : next().arbitrary();
  }

  private void addOut() {
    declareSpecial(OUT);
    String recursion = "fresh(U), out(N - 1, U), " + dice.pick("R = f(U)", "R is U + 1", "R = U");
    add(removing("out(N, R)", "N > 0, N < 3", next().returning(recursion)));
    add(removing("out(N, R)", "true", next().returning("R = N")));
  }

  private void addDive() {
    declareSpecial(DIVE);
    add(removing("dive(N)", "N > 0", "dive(N - 1), dive(-1)"));
    add(removing("dive(0)", "true", next().note() + ", " + next().goals().body(null, false)));
    add(removing("dive(_)", "true", "true"));
  }

  private RandomProgram.Rule removing(String head, String guard, String body) {
    return next().on(head).when(unused -> guard).exactly(0, body);
  }

  private List<ArgumentType> types(int arity) {
    return Stream.generate(this::anyType).limit(arity).toList();
  }

  private List<RandomProgram.Symbol> symbols() {
    return Stream.concat(tellable.stream(), special.stream()).toList();
  }
}
