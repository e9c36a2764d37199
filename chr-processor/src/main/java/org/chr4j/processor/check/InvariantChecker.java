package org.chr4j.processor.check;

import java.util.List;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.syntax.Syntax;

/** Checks an invariant: a rule whose body is asked like a guard, and never told. */
record InvariantChecker(RuleContext context) {
  private static final Set<String> CONCLUSIONS = Set.of("false", "=", "==", "\\=");

  Rule check() {
    RuleSyntax rule = context.rule;
    if (!rule.match().isFlat()) {
      String used = rule.match().absences().isEmpty() ? "an aggregate" : "absent";
      throw malformed(rule.place(), "it uses " + used + ", which is not monotone");
    }
    Block block = new Block(context);
    Conjunctions.Lowered match = Conjunctions.lower(block, rule.match(), absence -> false);
    List<Head> heads = match.heads();
    if (context.isAbandoned) {
      throw Rejection.silently();
    }
    rule.body().forEach(goal -> requireConclusion(goal, block));
    List<Step> body =
        new Guards(block)
            .conditions(rule.body()).stream().flatMap(part -> part.steps().stream()).toList();
    if (heads.stream().anyMatch(Head::removed) && !body.contains(Steps.FAIL)) {
      throw malformed(rule.place(), "it removes nothing, so write it with ==>");
    }
    return new Rule(-1, rule.name(), rule.place(), heads, match.conditions(), List.of(), body);
  }

  private void requireConclusion(Syntax goal, Block block) {
    Goals.Kind kind = new Goals(context).classify(goal);
    Builtin builtin =
        kind == Goals.Kind.TEST || kind == Goals.Kind.EQUATION ? Goals.builtin(goal) : null;
    if (builtin == null
        || !(builtin.kind() == Builtin.Kind.NUMBER_COMPARISON
            || CONCLUSIONS.contains(builtin.name()))) {
      throw malformed(
          context.at(goal),
          "its body must be false, or equations and comparisons that hold already");
    }
    for (Syntax.Variable variable : RuleContext.variablesIn(goal)) {
      if (block.isNew(variable)) {
        throw malformed(context.at(variable), variable.name() + " occurs in no head");
      }
    }
  }

  private static Rejection malformed(Place place, String reason) {
    return Message.BAD_HANDLER_OPTION.at(place, "this is not an invariant: " + reason).reject();
  }
}
