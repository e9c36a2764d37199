package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes tests, expressions and whole guards over the variables in scope. */
final class GuardGenerator {
  private static final List<String> ORDERS = List.of("<", "=<", ">", ">=");
  private static final List<String> FLIPPED = List.of(">", ">=", "<", "=<");
  private static final List<String> NEGATED = List.of(">=", ">", "=<", "<");

  private final Dice dice;
  private final Literals literals;
  private final Scope scope;

  GuardGenerator(Literals literals, Scope scope) {
    this.dice = literals.dice();
    this.literals = literals;
    this.scope = scope;
  }

  /** Returns a guard, and declares the values that it names. */
  String guard() {
    List<String> goals = new ArrayList<>();
    for (int n = dice.pick(List.of(1, 1, 1, 2, 2, 3)); n > 0; n--) {
      boolean names = !scope.variables().isEmpty() && dice.percent(25);
      goals.add(names ? naming(n == 1) : conjunct());
    }
    return String.join(", ", goals);
  }

  /** Returns a goal that gives a new variable a value. Only the last goal is never retried. */
  String naming(boolean isLast) {
    String name = "G" + scope.variables().size() % 10;
    if (scope.variables().contains(name)) {
      return conjunct();
    }
    String operand = operand();
    ArgumentType type = scope.typeOf(operand);
    String goal;
    if (dice.percent(55)) {
      type = dice.percent(50) ? ArgumentType.TERM : type;
      goal =
          (isLast && dice.percent(25) ? "(%s, %s ; %s)" : "(%s -> %s ; %s)")
              .formatted(condition(), assignment(name, type, "a"), assignment(name, type, "b"));
    } else if (type == ArgumentType.TERM) {
      goal =
          dice.pick("%s = f(%s)", "%s = f(%s)", "%2$s = f(%1$s)", "%2$s = %1$s", "%2$s is %1$s + 1")
              .formatted(operand, name);
    } else if (type.isNumeric() && dice.percent(80)) {
      goal = name + " is " + operation(operand);
      type = type.isInteger() ? ArgumentType.LONG : type;
    } else {
      goal = name + " = " + operand;
    }
    scope.declare(name, type);
    return goal;
  }

  String test(int depth) {
    if (depth > 0 && dice.percent(22)) {
      return dice.pick("\\+ %s", "\\+ %s", "(%s ; %s)", "\\+ (%s, %s)", "(%s -> %s ; %s)")
          .formatted(test(depth - 1), test(depth - 1), test(depth - 1));
    }
    if (scope.variables().isEmpty()) {
      return dice.pick("true", "1 < 2", "true", "fail");
    }
    String operand = operand();
    ArgumentType type = scope.typeOf(operand);
    if (type == ArgumentType.TERM) {
      return termTest(operand);
    }
    if (!type.isNumeric() || dice.percent(type.isInteger() ? 8 : 30)) {
      return valueTest(operand, type);
    }
    String other = other(operand, ArgumentType::isNumeric, literals.of(type));
    if (dice.percent(45)) {
      return order(operand, dice.pick(ORDERS), other);
    }
    return type.isInteger()
        ? integerTest(operand, other(operand, ArgumentType::isInteger, literals.small()))
        : operand + dice.pick(" =:= ", " =\\= ") + other;
  }

  /** Writes a comparison in one of the ways that mean the same for most values. */
  String order(String a, String relation, String b) {
    int index = ORDERS.indexOf(relation);
    return dice.pick(
            "%1$s %3$s %2$s",
            "%1$s %3$s %2$s",
            "%1$s %3$s %2$s",
            "%2$s %4$s %1$s",
            "%2$s %4$s %1$s",
            "\\+ %1$s %5$s %2$s",
            "%1$s - %2$s %3$s 0",
            "0 %3$s %2$s - %1$s",
            "%1$s + 1 %3$s %2$s + 1",
            "(%1$s %3$s %2$s ; %1$s =:= %2$s)")
        .formatted(a, b, relation, FLIPPED.get(index), NEGATED.get(index));
  }

  /** Writes that two operands of one type are equal. */
  String equality(String a, String b) {
    ArgumentType type = scope.typeOf(a);
    String relation =
        type.isNumeric() && dice.percent(60) ? "%s =:= %s" : dice.pick("%s == %s", "%s = %s");
    return dice.percent(50) ? relation.formatted(a, b) : relation.formatted(b, a);
  }

  String equation() {
    return dice.pick(scope.terms()) + " = " + literals.term(scope.variables(), 50);
  }

  /** Returns arithmetic on a number; an integer gives a long. */
  String operation(String operand) {
    if (!scope.typeOf(operand).isInteger()) {
      return dice.pick("%s + 0.5", "%s + 0", "0 - %s", "%s * -1.0", "%s - %s")
          .formatted(operand, dice.pick(scope.operands(ArgumentType::isNumeric)));
    }
    return dice.pick(
            "%s + 1", "%s - 1", "(%s + %s) mod 3", "min(%s, %s)", "max(%s, %s)", "2 - %s", "%s * 2")
        .formatted(operand, dice.pick(scope.operands(ArgumentType::isInteger)));
  }

  /** Often one whose answer a later binding can change. */
  private String condition() {
    return !scope.terms().isEmpty() && dice.percent(50)
        ? termTest(dice.pick(scope.terms()))
        : test(1);
  }

  private String conjunct() {
    return !scope.terms().isEmpty() && dice.percent(10)
        ? dice.pick("", "\\+ ") + equation()
        : test(2);
  }

  /** Both branches must give one type, or the name's type would be the compiler's choice. */
  private String assignment(String name, ArgumentType type, String atom) {
    if (type == ArgumentType.TERM) {
      return name + " = " + dice.pick(literals.term(scope.terms(), 40), atom);
    }
    String operand = dice.pick(scope.operands(type::equals));
    return type == ArgumentType.LONG && dice.percent(50)
        ? name + " is " + operation(operand)
        : name + " = " + operand;
  }

  /** In a negated head, a test is mostly about that head. */
  private String operand() {
    String variable =
        dice.pick(scope.own().isEmpty() || dice.percent(15) ? scope.variables() : scope.own());
    List<String> calls = List.copyOf(scope.typeOf(variable).callsOn(variable).keySet());
    return calls.isEmpty() || dice.percent(45) ? variable : dice.pick(calls);
  }

  private String other(String operand, Predicate<ArgumentType> wanted, String otherwise) {
    List<String> others = new ArrayList<>(scope.operands(wanted));
    others.removeIf(other -> other.equals(operand) || other.startsWith(operand + "."));
    return others.isEmpty() || dice.percent(15) ? otherwise : dice.pick(others);
  }

  private String integerTest(String a, String b) {
    return dice.pick(
            "%s =\\= %s",
            "%s > 0",
            "%s < 2",
            "%s =:= %s + 1",
            "%s - %s =:= 1",
            "2 - %s =:= %s",
            "%s + %s =:= 2",
            "%s - %s < 2",
            "%s mod 2 =:= 0",
            "%s mod 2 =:= %s",
            "%s mod 3 =:= %s mod 3",
            "4 // %s > %s",
            "(%1$s =\\= 0, 4 // %1$s > %2$s)",
            "%s =:= %s",
            "%s =:= %s")
        .formatted(a, b);
  }

  private String valueTest(String operand, ArgumentType type) {
    String constant = type.hasLiterals() ? literals.of(type) : operand;
    String other = other(operand, one -> one.sharedWith(type) != null, constant);
    return dice.pick(
            "%s == %s",
            "%s == %s",
            "%s = %s",
            "%s \\== %s",
            "%s \\== %s",
            "%s \\= %s",
            type == ArgumentType.STRING || type == ArgumentType.DOUBLE ? "%s @< %s" : "%s == %s",
            type.accepts(ArgumentType.LONG) ? dice.pick("integer(%s)", "float(%s)") : "%s \\== %s")
        .formatted(operand, other);
  }

  private String termTest(String operand) {
    return dice.pick(
            "var(%s)",
            "var(%s)",
            "nonvar(%s)",
            "ground(%s)",
            "atom(%s)",
            "compound(%s)",
            "%s == %s",
            "%s == %s",
            "%s \\== %s",
            "%s \\== %s",
            "%s \\= %s",
            "%s @< %s",
            "%s @>= %s",
            "(integer(%1$s), %1$s > 0)",
            "(\\+ compound(%1$s), \\+ atom(%1$s), %1$s + 1 < 3)",
            dice.percent(40) ? "%s >= 1" : "%s \\== a")
        .formatted(operand, literals.term(scope.variables(), 70));
  }
}
