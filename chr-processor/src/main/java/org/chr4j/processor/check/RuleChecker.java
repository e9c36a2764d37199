package org.chr4j.processor.check;

import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.parse.Conjunction;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.runtime.syntax.Syntax;

/** Checks one rule: its heads, its guard, its negated heads and its body, in that order. */
record RuleChecker(RuleContext context) {
  Rule check(int index) {
    RuleSyntax rule = context.rule;
    int errors = context.checker.problems().errorCount();
    if (rule.hasEquation()) {
      context.requireMode(rule.match().whole(), "an equation among the heads", Mode.SAT);
    }
    Block guard = new Block(context);
    // One instance cannot have two histories, so beside a view every absence is one.
    boolean tracks =
        context.mode == Mode.ADAPTIVE
            || !rule.match().aggregates().isEmpty()
            || rule.guard().stream().anyMatch(this::callsPredicate)
            || !rule.match().absences().stream().allMatch(Conjunction::isFlat);
    Conjunctions.Lowered match = Conjunctions.lower(guard, rule.match(), absence -> tracks);
    Block body = guard.body();
    // This step makes the loops resumable, and so able to follow what the guard has moved.
    if (Steps.prove(match.steps()) && !match.heads().stream().allMatch(Head::removed)) {
      body.add(Unifications.WAKE);
    }
    new Bodies(body, false).lowerOpaque(rule.body());
    if (context.isAbandoned || context.checker.problems().errorCount() > errors) {
      throw Rejection.silently();
    }
    context.warnOfSingletons();
    return new Rule(
        index,
        rule.name(),
        rule.place(),
        match.heads(),
        match.conditions(),
        match.absences(),
        body.steps());
  }

  private boolean callsPredicate(Syntax goal) {
    return !context.rule.match().absences().isEmpty()
        && new Auxiliaries(new Block(context)).hasProlog(goal);
  }
}
