package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;

/** Checks one rule: what may stand on which side, and how its contexts are used. */
final class RuleChecker {
  /** Far beyond what the translation takes, which spares the work of finding that out. */
  private static final int MOST_IN_HEAD = 500;

  private final Syntax.Rule rule;
  private final Template head;
  private final Template body;
  private final Set<String> inGuard;
  private final List<Syntax> tests;

  /** The typed contexts of the head. */
  private final Set<String> received = new LinkedHashSet<>();

  RuleChecker(Syntax.Rule rule, ToIntFunction<Syntax.Rule> innerRules) {
    this.rule = rule;
    this.tests = new ArrayList<>(rule.guard());
    this.inGuard = GuardChecker.variables(tests).keySet();
    this.head = Flattener.flatten(rule.place(), rule.head(), inGuard, RuleChecker::refuseInHead);
    this.body = Flattener.flatten(rule.place(), rule.body(), inGuard, innerRules);
  }

  Rule check(boolean everywhere) {
    checkSides();
    findTypedContexts();
    Guard guard = GuardChecker.check(tests, received);
    LinkCondition.checkRule(head, body);
    Head checked = HeadBuilder.build(head, body, received);
    if (checked.atoms().isEmpty() && checked.cells().size() == 1) {
      throw rule.place().error("a head needs an atom or a cell");
    }
    body.contexts().forEach(use -> checkUse(use, guard));
    checkRuleContexts();
    return new Rule(
        rule.place(), rule.name(), checked, guard, body, new Bundles(head, body), everywhere);
  }

  private static int refuseInHead(Syntax.Rule inner) {
    throw inner.place().error("a rule cannot stand in a head; match rules with a context, as @p");
  }

  private void checkSides() {
    if (!head.aggregates().isEmpty()) {
      throw head.aggregates().get(0).place().error("an aggregate can stand only in a body");
    }
    if (head.atoms().size() + head.cells().size() > MOST_IN_HEAD) {
      throw rule.place().error("this head is too large; split the rule");
    }
    ProgramChecker.refuseQuiescence(body);
  }

  /**
   * A context is typed if the guard mentions it, or if no membrane delimits it. One that is
   * repeated gets a second name, and a test that the two are equal.
   */
  private void findTypedContexts() {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < head.contexts().size(); i++) {
      Template.Context context = head.contexts().get(i);
      String name = context.name();
      Place place = context.place();
      boolean typed =
          inGuard.contains(name) || head.contextsNamed(name).stream().anyMatch(c -> c.cell() == 0);
      if (typed && !hasOneLink(context)) {
        throw place.error(
            inGuard.contains(name)
                ? "the typed context " + name + " must have exactly one link"
                : name + " must be inside a cell of the head, or have exactly one link");
      }
      if (!seen.add(name)) {
        if (!typed || !name.startsWith("$")) {
          throw place.error(
              typed
                  ? "the link " + name + " has both ends in the head, so the guard cannot test it"
                  : "the process context " + name + " occurs twice in the head");
        }
        String twin = name + "'" + i;
        head.contexts()
            .set(
                i, new Template.Context(place, context.cell(), twin, context.links(), null, false));
        List<Syntax> sides = List.of(new Syntax.Link(place, name), new Syntax.Link(place, twin));
        tests.add(new Syntax.Atom(place, Names.CONNECTOR, sides));
        received.add(twin);
      } else if (typed) {
        received.add(name);
      }
    }
  }

  private void checkUse(Template.Context use, Guard guard) {
    String name = use.name();
    List<Template.Context> matched = head.contextsNamed(name);
    if (guard.types().containsKey(name)) {
      if (!hasOneLink(use)) {
        throw use.place().error("the typed context " + name + " must have exactly one link");
      }
    } else if (matched.isEmpty()) {
      throw use.place().error("the process context " + name + " is not in the head of its rule");
    } else if (matched.get(0).links().size() != use.links().size()) {
      throw use.place()
          .error(
              "%s names %d of its links in the head, but %d here"
                  .formatted(name, matched.get(0).links().size(), use.links().size()));
    } else if ((matched.get(0).bundle() == null) != (use.bundle() == null)) {
      throw use.place().error(name + " must have a bundle in both head and body, or in neither");
    }
  }

  private void checkRuleContexts() {
    Set<String> matched = new HashSet<>();
    for (Template.RuleContext context : head.ruleContexts()) {
      if (context.cell() == 0) {
        throw context.place().error(context.name() + " must be inside a cell of the head");
      } else if (!matched.add(context.name())) {
        throw context
            .place()
            .error("the rule context " + context.name() + " occurs twice in the head");
      }
    }
    for (Template.RuleContext use : body.ruleContexts()) {
      if (!matched.contains(use.name())) {
        throw use.place()
            .error("the rule context " + use.name() + " is not in the head of its rule");
      }
    }
  }

  private static boolean hasOneLink(Template.Context context) {
    return context.links().size() == 1 && context.bundle() == null;
  }
}
