package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;

/** Checks the initial process and all rules, and adds the arithmetic that they need. */
public final class ProgramChecker {
  private static final Term MODULE = Terms.atom("module");

  private final List<Syntax.Rule> found = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  private ProgramChecker() {}

  /** Checks the items of a file, and throws at the first mistake. */
  public static Program check(String file, List<Syntax> items) {
    ProgramChecker checker = new ProgramChecker();
    Template process = Flattener.flatten(new Place(file, 1, 1), items, Set.of(), checker::number);
    refuseSchemes(process);
    refuseQuiescence(process);
    LinkCondition.checkProcess(process);
    checker.checkFound(false);
    Arithmetic.rulesFor(process, checker.rules).forEach(checker::number);
    checker.checkFound(true);
    return new Program(process, checker.rules, modules(process));
  }

  static void refuseQuiescence(Template template) {
    for (Template.Cell cell : template.cells()) {
      if (cell.quiescent()) {
        throw cell.place().error("only a cell in a head can be marked with '/'");
      }
    }
  }

  private int number(Syntax.Rule rule) {
    found.add(rule);
    return found.size() - 1;
  }

  /** Checking a rule finds those in its body. */
  private void checkFound(boolean everywhere) {
    while (rules.size() < found.size()) {
      rules.add(new RuleChecker(found.get(rules.size()), this::number).check(everywhere));
    }
  }

  private static void refuseSchemes(Template process) {
    if (!process.contexts().isEmpty()) {
      throw process.contexts().get(0).place().error("a process context can stand only in a rule");
    } else if (!process.ruleContexts().isEmpty()) {
      throw process.ruleContexts().get(0).place().error("a rule context can stand only in a rule");
    } else if (!process.aggregates().isEmpty()) {
      throw process.aggregates().get(0).place().error("an aggregate can stand only in a rule");
    }
  }

  /** A module is a cell that holds {@code module(name)}. */
  private static Map<String, List<Integer>> modules(Template process) {
    Map<Integer, Integer> cellsByLink = new HashMap<>();
    List<Template.Atom> unary =
        process.atoms().stream().filter(a -> a.links().size() == 1).toList();
    unary.stream()
        .filter(atom -> atom.name().equals(MODULE) && atom.cell() != 0)
        .forEach(atom -> cellsByLink.put(atom.links().get(0).number(), atom.cell()));
    Map<String, List<Integer>> modules = new HashMap<>();
    for (Template.Atom name : unary) {
      Integer cell = cellsByLink.get(name.links().get(0).number());
      if (cell != null && !name.name().equals(MODULE)) {
        List<Integer> own =
            modules.computeIfAbsent(Names.symbol(name.name()), n -> new ArrayList<>());
        process.rules().stream()
            .filter(rule -> rule.cell() == cell)
            .forEach(rule -> own.add(rule.rule()));
      }
    }
    return modules;
  }
}
