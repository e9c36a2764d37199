package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.runtime.syntax.Syntax;

/** Checks one rule: its heads, its guard, its negated heads and its body, in that order. */
record RuleChecker(RuleContext context) {
  Rule check(int index) {
    RuleSyntax rule = context.rule;
    int errors = context.checker.problems().errorCount();
    Block guard = new Block(context);
    Patterns patterns = new Patterns(guard);
    List<Head> heads = patterns.heads(rule.heads());
    List<Rule.Condition> conditions = conditions(patterns, rule.walks(), rule.guard());
    List<Rule.Absence> absences = new ArrayList<>();
    for (RuleSyntax.Absence absence : rule.absences()) {
      guard.attempt(absence.whole(), () -> absences.add(absence(absence, guard.branch())));
    }
    Block body = guard.body();
    new Bodies(body, false).lower(rule.body());
    if (context.isAbandoned || context.checker.problems().errorCount() > errors) {
      throw Rejection.silently();
    }
    warnOfSingletons();
    return new Rule(
        index, rule.name(), rule.place(), heads, conditions, List.copyOf(absences), body.steps());
  }

  /** Lowers a guard, after the tests that its heads have left over. */
  static List<Rule.Condition> conditions(Patterns heads, List<Syntax> walks, List<Syntax> guard) {
    return Stream.concat(
            heads.leftOver(walks).stream(), new Guards(heads.block).conditions(guard).stream())
        .toList();
  }

  private Rule.Absence absence(RuleSyntax.Absence absence, Block scope) {
    context.requireMode(absence.whole(), "negation as absence", Mode.PLAIN);
    Patterns patterns = new Patterns(scope);
    List<Head> heads = patterns.heads(absence.heads());
    List<Step> guard =
        conditions(patterns, absence.walks(), absence.guard()).stream()
            .flatMap(condition -> condition.steps().stream())
            .toList();
    String text = context.textOf(absence.whole());
    return new Rule.Absence(
        text.startsWith("absent") ? text : "absent(" + text + ")", heads, guard);
  }

  private void warnOfSingletons() {
    context.uses.forEach(
        (name, uses) -> {
          if (uses.size() == 1 && !name.startsWith("_")) {
            Problem problem = Message.SINGLETON_VARIABLE.at(context.at(uses.get(0)), name);
            context
                .checker
                .problems()
                .add(
                    context.namesEnumConstant(name)
                        ? problem.and(RuleContext.enumAdvice(name))
                        : problem);
          }
        });
  }
}
