package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Makes bodies over the variables in scope. */
final class GoalGenerator {
  private final Dice dice;
  private final Style style;
  private final Literals literals;
  private final List<RandomProgram.Symbol> symbols;
  private final Scope scope;
  private final GuardGenerator tests;
  private boolean dives;

  GoalGenerator(Literals literals, List<RandomProgram.Symbol> symbols, Scope scope) {
    this.dice = literals.dice();
    this.style = literals.style();
    this.literals = literals;
    this.symbols = symbols;
    this.scope = scope;
    this.tests = new GuardGenerator(literals, scope);
  }

  /** Returns a body, which ends by telling {@code last} if that is given. */
  String body(RandomProgram.@Nullable Symbol last, boolean mayDive) {
    dives = mayDive && style.dives();
    List<String> goals = new ArrayList<>();
    if (dice.percent(20)) {
      goals.add("fresh(V)");
      if (style.binds() && dice.percent(50)) {
        goals.add("out(" + argument(ArgumentType.LONG) + ", V)");
      }
      scope.declare("V", ArgumentType.TERM);
    }
    List<String> integers = scope.operands(ArgumentType::isInteger);
    if (!integers.isEmpty() && dice.percent(10)) {
      goals.add("J is " + tests.operation(dice.pick(integers)));
      scope.declare("J", ArgumentType.LONG);
    } else if (style.chooses() && dice.percent(8)) {
      goals.add("(J = 0 ; note([else]), J = 1)");
      scope.declare("J", ArgumentType.TERM);
    }
    goals.add(conjunction(2));
    if (last != null) {
      goals.add(tell(last));
    }
    return String.join(", ", goals);
  }

  String tell(RandomProgram.Symbol symbol) {
    return symbol.apply(i -> argument(symbol.types().get(i)));
  }

  private String conjunction(int depth) {
    List<String> goals = new ArrayList<>();
    for (int n = dice.pick(List.of(1, 1, 1, 1, depth, depth, depth + 1));
        n > 0 || goals.isEmpty();
        n--) {
      goals.add(goal(depth));
    }
    return String.join(", ", goals);
  }

  private String goal(int depth) {
    int roll = dice.below(100);
    if (roll < 22 && style.binds() && !scope.terms().isEmpty()) {
      return dice.percent(50)
          ? tests.equation()
          : "(" + tests.equation() + " -> true ; " + dice.pick("true", "note([else])") + ")";
    } else if (roll >= 22 && roll < 32 && dives) {
      return "dive(" + (Engine.MAX_DEPTH + 2 - dice.below(6)) + ")";
    } else if (roll >= 32 && roll < 42 && depth > 0) {
      String condition =
          style.chooses() && dice.percent(50) ? conjunction(depth - 1) : tests.test(1);
      return "(%s -> %s ; %s)".formatted(condition, conjunction(depth - 1), conjunction(depth - 1));
    } else if (roll >= 42 && roll < 54 && depth > 0 && style.chooses()) {
      // Noting each retry puts a bound on the search.
      return "(%s%s ; note([else]), %s)"
          .formatted(conjunction(depth - 1), dice.pick("", "", ", fail"), conjunction(depth - 1));
    } else if (roll >= 54 && roll < 56 && depth > 0 && style.chooses()) {
      return dice.pick("\\+ ", "\\+ \\+ ") + "(" + conjunction(depth - 1) + ")";
    } else if (roll >= 56 && roll < 59) {
      return dice.percent(25) ? "fail" : tests.test(1);
    }
    // Later constraints are told more often, so that most calls end.
    return tell(symbols.get(Math.max(dice.below(symbols.size()), dice.below(symbols.size()))));
  }

  private String argument(ArgumentType type) {
    List<String> variables = scope.variables(type::accepts);
    // A rule mostly names a value in order to use it.
    List<String> named = variables.stream().filter(scope::isNamed).toList();
    if (!named.isEmpty() && dice.percent(60)) {
      return dice.pick(named);
    }
    if (type == ArgumentType.TERM) {
      return literals.term(variables, 70);
    }
    // An object that held a term's variables would change while it is stored.
    if (type != ArgumentType.OBJECT && !scope.terms().isEmpty() && dice.percent(3)) {
      return dice.pick(scope.terms());
    }
    if (type == ArgumentType.ITEM && dice.percent(30)) {
      return "newItem(%s, %s)"
          .formatted(argument(ArgumentType.LONG), argument(ArgumentType.STRING));
    }
    List<String> operands = scope.operands(type::accepts);
    if (operands.isEmpty() || dice.percent(20)) {
      return literals.of(type);
    }
    String operand = dice.pick(operands);
    return scope.typeOf(operand).isNumeric() && dice.percent(60)
        ? tests.operation(operand)
        : operand;
  }
}
