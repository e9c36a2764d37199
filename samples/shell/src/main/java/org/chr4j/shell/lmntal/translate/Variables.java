package org.chr4j.shell.lmntal.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chr4j.shell.lmntal.check.Guard;

/** Names the CHR variables of one rule, and remembers those that were asked for. */
final class Variables {
  private final Guard guard;
  private final List<String> typedContexts;
  private final Map<String, String> used = new LinkedHashMap<>();

  Variables(Guard guard) {
    this.guard = guard;
    this.typedContexts = List.copyOf(guard.types().keySet());
  }

  /** Returns the Java type of each variable that was asked for. */
  Map<String, String> used() {
    return used;
  }

  /** The object that answers a guard's questions. */
  String probe() {
    return use("Q", "Probe");
  }

  /** The object that takes a body's orders. */
  String rewrite() {
    return use("R", "Rewrite");
  }

  String cell(int number) {
    return use(number == 0 ? "Home" : "C" + number, "Cell");
  }

  /** What the process context of a cell receives. */
  String rest(int cell) {
    return use("P" + cell, "Rest");
  }

  String atom(int index) {
    return use("A" + index, "Atom");
  }

  String crossing(int cell, int link) {
    return use("X" + cell + "_" + link, "Crossing");
  }

  String link(int number) {
    return use("L" + number, "Link");
  }

  /** A typed context: a graph, or else the name of a unary atom. */
  String typed(String name) {
    int index = typedContexts.indexOf(name);
    return guard.isGraph(name) ? use("G" + index, "Ground") : use("V" + index, "Term");
  }

  /** Writes an operand of the guard. A graph is compared by its shape. */
  String value(Guard.Value value) {
    if (value instanceof Guard.Variable variable) {
      return typed(variable.name()) + (guard.isGraph(variable.name()) ? ".shape()" : "");
    } else if (value instanceof Guard.Constant constant) {
      String literal = Chr.literal(constant.name());
      return literal.startsWith("'") ? "(" + literal + ")" : literal;
    }
    Guard.Operation operation = (Guard.Operation) value;
    List<String> operands = operation.operands().stream().map(this::value).toList();
    return operands.size() == 1
        ? Chr.call(operation.function(), operands)
        : "(" + String.join(" " + operation.function() + " ", operands) + ")";
  }

  String tuple(List<Guard.Value> values) {
    return values.stream().map(this::value).collect(Collectors.joining(", ", "[", "]"));
  }

  private String use(String name, String type) {
    used.put(name, type);
    return name;
  }
}
