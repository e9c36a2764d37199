package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one rule. Its body mostly starts by noting the rule's number and the values that it
 * matched.
 */
final class RuleGenerator {
  private final ProgramGenerator program;
  private final Dice dice;
  private final Style style;
  private final Literals literals;
  private final int number;
  private final Scope scope = new Scope();
  private final List<String> patterns = new ArrayList<>();
  private final List<RandomProgram.Symbol> matched = new ArrayList<>();
  private final List<String> guard = new ArrayList<>();
  private final List<RandomProgram.Absence> absences = new ArrayList<>();

  RuleGenerator(ProgramGenerator program, Literals literals, int number) {
    this.program = program;
    this.dice = literals.dice();
    this.style = literals.style();
    this.literals = literals;
    this.number = number;
  }

  RandomProgram.Rule arbitrary() {
    int heads = dice.pick(List.of(1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4));
    for (int i = 0; i < heads; i++) {
      arbitraryHead(program.ordinary());
    }
    return maybeGuarded(55).maybeAbsent().keeping(dice.percent(45) ? heads : dice.below(heads));
  }

  /** A propagation whose body is only a constraint, and which therefore cannot be seen to fire. */
  RandomProgram.Rule deriving(RandomProgram.Symbol result) {
    for (int n = dice.pick(List.of(1, 2, 2, 2, 2, 3)); n > 0; n--) {
      arbitraryHead(program.ordinaryBut(result));
    }
    maybeGuarded(35);
    if (!scope.variables().isEmpty() && dice.percent(60)) {
      guard.add(tests().naming(true));
    }
    return maybeAbsent().finish(patterns.size(), goals().tell(result));
  }

  /** Two heads that differ at most in their last argument. */
  RandomProgram.Rule symmetric(RandomProgram.Symbol symbol) {
    int differing = dice.percent(60) ? symbol.types().size() - 1 : -1;
    head(symbol, i -> symbol.types().get(i).variable(i));
    head(symbol, i -> symbol.types().get(i).variable(i == differing ? 3 : i));
    return maybeGuarded(40).maybeAbsent().keeping(dice.below(2));
  }

  /** Two heads that share their first argument, of which one has constants for the others. */
  RandomProgram.Rule narrowing(RandomProgram.Symbol symbol) {
    general(symbol);
    head(symbol, i -> i == 0 ? symbol.types().get(0).variable(0) : constant(symbol.types().get(i)));
    return keeping(1 + dice.below(2));
  }

  /** Removes the constraints with a certain first argument. */
  RandomProgram.Rule selecting(RandomProgram.Symbol symbol, String first) {
    head(symbol, i -> i == 0 ? first : pattern(symbol, i, scope));
    if (dice.percent(30)) {
      arbitraryHead(program.ordinary());
    }
    return maybeGuarded(30).keeping(0);
  }

  /** Removes a passive {@code reg} and puts it back with another value. */
  RandomProgram.Rule updating(RandomProgram.Symbol symbol, RandomProgram.Symbol register) {
    general(symbol);
    String key = scope.fits("N0", ArgumentType.LONG) ? "N0" : "K";
    head(register, List.of(key, "L", "U")::get);
    return new RandomProgram.Rule(
        List.of(
            new RandomProgram.Head(patterns.get(0), true, false),
            new RandomProgram.Head(patterns.get(1), true, true)),
        List.of(),
        "true",
        "reg(%s, L + 1, U), %s, %s".formatted(key, note(), goals().body(null, true)));
  }

  /** Returns a body that gives {@code R} a value, with goals on {@code N} around that. */
  String returning(String result) {
    scope.declare("N", ArgumentType.LONG);
    String shape = dice.pick("%s", "%2$s, %1$s", "%2$s, %1$s", "%s, %s");
    return note() + ", " + shape.formatted(result, goals().body(null, true));
  }

  /** Adds a head whose arguments are distinct variables. */
  RuleGenerator general(RandomProgram.Symbol symbol) {
    head(symbol, i -> symbol.types().get(i).variable(i));
    return this;
  }

  /** Adds the heads in a text. Their arguments must be variables or constants. */
  RuleGenerator on(String heads) {
    for (String head : split(heads)) {
      head(symbolOf(head), argumentsOf(head)::get);
    }
    return this;
  }

  /** Adds a head that shares some variables with those before it. */
  RuleGenerator arbitraryHead(RandomProgram.Symbol symbol) {
    head(symbol, i -> pattern(symbol, i, scope));
    return this;
  }

  /** A term that another head shares takes the type that it has there. */
  boolean mayBeNumber(String variable) {
    ArgumentType type = scope.typeOf(variable);
    return type == ArgumentType.TERM || type.isNumeric();
  }

  RuleGenerator when(Function<GuardGenerator, String> test) {
    guard.add(test.apply(tests()));
    return this;
  }

  RuleGenerator maybeGuarded(int percent) {
    return dice.percent(percent) ? when(GuardGenerator::guard) : this;
  }

  /** Adds the negated heads in a text, as {@link #on} adds positive ones. */
  RuleGenerator unless(String heads, Function<GuardGenerator, String> test) {
    Scope inner = scope.inner();
    List<RandomProgram.Head> negated = new ArrayList<>();
    for (String head : split(heads)) {
      negated.add(negated(write(symbolOf(head), argumentsOf(head)::get, inner)));
    }
    absences.add(
        new RandomProgram.Absence(negated, test.apply(new GuardGenerator(literals, inner))));
    return this;
  }

  RuleGenerator maybeAbsent() {
    for (int chance = style.absencePercent(); dice.percent(chance); chance /= 2) {
      Scope inner = scope.inner();
      List<RandomProgram.Head> negated = new ArrayList<>();
      for (int n = dice.percent(20) ? 2 : 1; n > 0; n--) {
        RandomProgram.Symbol symbol = dice.percent(25) ? ownOrOrdinary() : program.ordinary();
        negated.add(negated(write(symbol, i -> pattern(symbol, i, inner), inner)));
      }
      String test = dice.percent(50) ? new GuardGenerator(literals, inner).guard() : "true";
      absences.add(new RandomProgram.Absence(negated, test));
    }
    return this;
  }

  /** Finishes with any body; all heads but the first few are removed. */
  RandomProgram.Rule keeping(int kept) {
    boolean removes = kept < patterns.size();
    if (removes && dice.percent(12)) {
      return finish(kept, dice.percent(65) ? "true" : tests().test(1));
    }
    String note = note();
    RandomProgram.Symbol last = removes && dice.percent(15) ? matched.get(kept) : null;
    return finish(kept, dice.percent(25) ? note : note + ", " + goals().body(last, true));
  }

  /** Finishes as a propagation that only takes a note, and so lets the store grow. */
  RandomProgram.Rule observing() {
    return finish(patterns.size(), note());
  }

  RandomProgram.Rule keepingAny() {
    return keeping(dice.percent(50) ? patterns.size() : dice.below(patterns.size()));
  }

  /** Finishes with a given body, and with passive heads if the style has them. */
  RandomProgram.Rule finish(int kept, String body) {
    boolean mayBePassive = style.passive() && patterns.size() + absences.size() > 1;
    return rule(kept, body, () -> mayBePassive && dice.percent(20));
  }

  /** Finishes with a given body, and no passive head. */
  RandomProgram.Rule exactly(int kept, String body) {
    return rule(kept, body, () -> false);
  }

  String note() {
    return "note("
        + Stream.concat(Stream.of(Integer.toString(number)), scope.variables().stream()).toList()
        + ")";
  }

  GoalGenerator goals() {
    return new GoalGenerator(literals, program.tellable(), scope);
  }

  private GuardGenerator tests() {
    return new GuardGenerator(literals, scope);
  }

  private RandomProgram.Rule rule(int kept, String body, BooleanSupplier passive) {
    List<RandomProgram.Head> heads = new ArrayList<>();
    for (String pattern : patterns) {
      heads.add(new RandomProgram.Head(pattern, heads.size() >= kept, passive.getAsBoolean()));
    }
    return new RandomProgram.Rule(
        heads, absences, guard.isEmpty() ? "true" : String.join(", ", guard), body);
  }

  private RandomProgram.Symbol ownOrOrdinary() {
    RandomProgram.Symbol own = dice.pick(matched);
    return own.unordered() ? program.ordinary() : own;
  }

  private RandomProgram.Head negated(String pattern) {
    return new RandomProgram.Head(pattern, false, style.passive() && dice.percent(30));
  }

  private void head(RandomProgram.Symbol symbol, IntFunction<String> argument) {
    matched.add(symbol);
    patterns.add(write(symbol, argument, scope));
  }

  private static String write(RandomProgram.Symbol symbol, IntFunction<String> argument, Scope in) {
    return symbol.apply(
        i -> {
          String pattern = argument.apply(i);
          in.match(pattern, symbol.types().get(i));
          return pattern;
        });
  }

  private String pattern(RandomProgram.Symbol symbol, int position, Scope in) {
    ArgumentType type = symbol.types().get(position);
    if (dice.percent(10)) {
      return "_";
    }
    List<String> known = in.variables().stream().filter(name -> in.fits(name, type)).toList();
    if (!known.isEmpty() && dice.percent(18)) {
      return dice.pick(known);
    }
    List<String> names =
        IntStream.range(0, 4).mapToObj(type::variable).filter(name -> in.fits(name, type)).toList();
    if (type == ArgumentType.TERM) {
      return literals.term(names, 84);
    }
    return names.isEmpty() || dice.percent(12) ? constant(type) : dice.pick(names);
  }

  String constant(ArgumentType type) {
    return type.hasLiterals() ? literals.of(type) : "_";
  }

  private RandomProgram.Symbol symbolOf(String head) {
    return program.symbol(head.split("\\(", -1)[0]);
  }

  private static List<String> argumentsOf(String head) {
    return List.of(head.replaceFirst(".*\\((.*)\\)", "$1").split(", ", -1));
  }

  private static List<String> split(String heads) {
    return List.of(heads.split("(?<=\\)), ", -1));
  }
}
