package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.term.Real;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.syntax.Parser;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;

/**
 * The rules that are built into every cell, which evaluate an operator whose operands are numbers.
 * A program gets only those that it can need, since each takes time to compile.
 */
final class Arithmetic {
  private static final Set<String> BINARY =
      Set.of("+", "-", "*", "/", "mod", "+.", "-.", "*.", "/.");
  private static final Set<String> UNARY = Set.of("-", "-.");

  private Arithmetic() {}

  /** Returns the rules, each placed at the first use of its operator. */
  static List<Syntax.Rule> rulesFor(Template process, List<Rule> rules) {
    List<Template> templates = new ArrayList<>(List.of(process));
    rules.forEach(rule -> templates.add(rule.body()));
    Map<String, Place> binary = new LinkedHashMap<>();
    Map<String, Place> unary = new LinkedHashMap<>();
    boolean floats =
        rules.stream().anyMatch(r -> r.guard().types().containsValue(Guard.Type.FLOAT));
    for (Template template : templates) {
      for (Template.Atom atom : template.atoms()) {
        String name = Names.symbol(atom.name());
        floats |= atom.name() instanceof Real;
        if (atom.links().size() == 3 && BINARY.contains(name)) {
          binary.putIfAbsent(name, atom.place());
        } else if (atom.links().size() == 2 && UNARY.contains(name)) {
          unary.putIfAbsent(name, atom.place());
        }
      }
    }
    List<Syntax.Rule> needed = new ArrayList<>();
    for (Map.Entry<String, Place> use : binary.entrySet()) {
      for (String left : types(use.getKey(), floats)) {
        for (String right : types(use.getKey(), floats)) {
          needed.add(
              rule("A " + use.getKey() + " B", left + "(A), " + right + "(B)", use.getValue()));
        }
      }
    }
    for (Map.Entry<String, Place> use : unary.entrySet()) {
      for (String type : types(use.getKey(), floats)) {
        needed.add(rule(use.getKey() + " A", type + "(A)", use.getValue()));
      }
    }
    return needed;
  }

  private static List<String> types(String operator, boolean floats) {
    if (operator.endsWith(".")) {
      return List.of("float");
    }
    return floats && !operator.equals("mod") ? List.of("int", "float") : List.of("int");
  }

  private static Syntax.Rule rule(String expression, String types, Place use) {
    String text = "R = %s :- %s, C = %s | R = C".formatted(expression, types, expression);
    Syntax.Rule rule = (Syntax.Rule) Parser.parse(use.file(), text).get(0);
    return new Syntax.Rule(use, expression, rule.head(), rule.guard(), rule.body());
  }
}
