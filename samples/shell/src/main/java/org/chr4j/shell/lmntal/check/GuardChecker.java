package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.shell.lmntal.check.Guard.Type;
import org.chr4j.shell.lmntal.check.Guard.Value;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Orders a guard's tests, and finds the type that they demand of each context. */
final class GuardChecker {
  private static final Set<String> TYPE_TESTS = Set.of("int", "float", "string", "unary", "ground");
  private static final Set<String> COMPARISONS = Set.of("<", "=<", ">", ">=", "=:=", "=\\=");
  private static final Set<String> EQUALITIES = Set.of("=", "\\=", "==", "\\==", "===", "\\===");

  private final Set<String> known;
  private final GuardTypes types = new GuardTypes();
  private final List<Guard.Condition> conditions = new ArrayList<>();
  private @Nullable List<Value> unique;

  private GuardChecker(Set<String> received) {
    this.known = new HashSet<>(received);
  }

  /** Checks the tests of a rule whose head has these typed contexts. */
  static Guard check(List<Syntax> tests, Set<String> received) {
    GuardChecker checker = new GuardChecker(received);
    List<Syntax.Atom> waiting = new ArrayList<>();
    tests.forEach(test -> collect(test, waiting));
    waiting.forEach(checker::declare);
    while (!waiting.isEmpty()) {
      checker.add(waiting.remove(checker.firstReady(waiting)));
    }
    received.forEach(checker.types::defaultToGround);
    checker.conditions.forEach(checker.types::learnFrom);
    return new Guard(checker.types.all(), checker.conditions, checker.unique);
  }

  /** Returns the links and contexts that some tests mention, with the first place of each. */
  static Map<String, Place> variables(List<Syntax> tests) {
    Map<String, Place> found = new LinkedHashMap<>();
    for (Syntax test : tests) {
      String name = GuardTypes.variable(test);
      if (name != null) {
        found.putIfAbsent(name, test.place());
      } else if (test instanceof Syntax.Atom atom) {
        variables(atom.arguments()).forEach(found::putIfAbsent);
      } else if (test instanceof Syntax.Group group) {
        variables(group.items()).forEach(found::putIfAbsent);
      }
    }
    return found;
  }

  private static void collect(Syntax test, List<Syntax.Atom> atoms) {
    if (test instanceof Syntax.Group group) {
      group.items().forEach(item -> collect(item, atoms));
    } else if (test instanceof Syntax.Atom atom) {
      atoms.add(atom);
    } else {
      throw test.place().error("a guard holds tests, such as int(X) or X < Y");
    }
  }

  private void declare(Syntax.Atom test) {
    if (isTypeTest(test)) {
      Syntax argument = test.arguments().get(0);
      String name = GuardTypes.variable(argument);
      if (name == null) {
        throw argument.place().error("a type test takes a link or a process context");
      }
      Type type = Type.valueOf(Names.symbol(test.name()).toUpperCase(Locale.ROOT));
      types.narrow(name, type, argument.place());
    }
  }

  private int firstReady(List<Syntax.Atom> waiting) {
    for (int i = 0; i < waiting.size(); i++) {
      Syntax.Atom test = waiting.get(i);
      if (unknown(test).isEmpty() || definedSide(test) >= 0) {
        return i;
      }
    }
    // In Z = X + 1, blame X.
    List<Map.Entry<String, Place>> missing = List.copyOf(unknown(waiting.get(0)).entrySet());
    Map.Entry<String, Place> last = missing.get(missing.size() - 1);
    throw last.getValue()
        .error(last.getKey() + " is not in the head, and no '=' in the guard gives it a value");
  }

  private Map<String, Place> unknown(Syntax syntax) {
    Map<String, Place> unknown = variables(List.of(syntax));
    unknown.keySet().removeAll(known);
    return unknown;
  }

  /** Returns which side of an equation is a new variable that the other defines, or -1. */
  private int definedSide(Syntax.Atom test) {
    List<Syntax> sides = test.arguments();
    for (int side = 0;
        side < 2 && test.name().equals(Names.CONNECTOR) && sides.size() == 2;
        side++) {
      String name = GuardTypes.variable(sides.get(side));
      if (name != null && !known.contains(name) && unknown(sides.get(1 - side)).isEmpty()) {
        return side;
      }
    }
    return -1;
  }

  private void add(Syntax.Atom test) {
    String name = Names.symbol(test.name());
    List<Syntax> arguments = test.arguments();
    int defined = definedSide(test);
    if (defined >= 0) {
      define(arguments.get(defined), arguments.get(1 - defined));
    } else if (arguments.size() == 2 && COMPARISONS.contains(GuardTypes.undotted(name))) {
      Type usual = types.usualNumber(test);
      conditions.add(
          new Guard.Comparison(
              GuardTypes.undotted(name),
              types.number(arguments.get(0), usual),
              types.number(arguments.get(1), usual)));
    } else if (arguments.size() == 2 && EQUALITIES.contains(name)) {
      boolean unary = name.contains("==");
      conditions.add(
          new Guard.Equality(
              !name.startsWith("\\"),
              types.operand(arguments.get(0), unary),
              types.operand(arguments.get(1), unary)));
    } else if (name.equals("uniq")) {
      if (unique != null) {
        throw test.place().error("a guard has one uniq at most; give it all the arguments");
      }
      unique = arguments.stream().map(this::uniqueArgument).toList();
    } else if (!isTypeTest(test)) {
      throw test.place()
          .error(
              "%s/%d is no guard test; there are int, float, string, unary, ground, uniq and comparisons"
                  .formatted(Names.spell(test.name()), arguments.size()));
    }
  }

  private Value uniqueArgument(Syntax argument) {
    Value value = types.operand(argument, false);
    if (value instanceof Guard.Operation) {
      throw argument.place().error("uniq takes links and contexts; name this value with '=' first");
    }
    return value;
  }

  private void define(Syntax variable, Syntax expression) {
    String name = Objects.requireNonNull(GuardTypes.variable(variable));
    Value value = types.operand(expression, true);
    Type type = types.of(value);
    if (type == Type.GROUND) {
      throw variable.place().error("a guard can define only a unary atom, and not a ground graph");
    }
    types.narrow(name, type, variable.place());
    known.add(name);
    conditions.add(new Guard.Definition(name, value));
  }

  private static boolean isTypeTest(Syntax.Atom test) {
    return test.arguments().size() == 1 && TYPE_TESTS.contains(Names.symbol(test.name()));
  }
}
