package org.chr4j.processor.check;

import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.parse.Conjunction;
import org.chr4j.processor.parse.RuleSyntax;

/** Checks one rule: its heads, its guard, its negated heads and its body, in that order. */
record RuleChecker(RuleContext context) {
  Rule check(int index) {
    RuleSyntax rule = context.rule;
    int errors = context.checker.problems().errorCount();
    Block guard = new Block(context);
    // One instance cannot have two histories, so beside a view every absence is one.
    boolean tracks =
        context.mode == Mode.ADAPTIVE
            || !rule.match().aggregates().isEmpty()
            || !rule.match().absences().stream().allMatch(Conjunction::isFlat);
    Conjunctions.Lowered match = Conjunctions.lower(guard, rule.match(), absence -> tracks);
    Block body = guard.body();
    new Bodies(body, false).lower(rule.body());
    if (context.isAbandoned || context.checker.problems().errorCount() > errors) {
      throw Rejection.silently();
    }
    warnOfSingletons();
    return new Rule(
        index,
        rule.name(),
        rule.place(),
        match.heads(),
        match.conditions(),
        match.absences(),
        body.steps());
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
