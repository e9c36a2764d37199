package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Looks for what would absorb a propagation's result before the rule fires. Most results of a
 * closure are redundant, and in adaptive mode each would cost a fact and two records of firings.
 *
 * <p>The body must only compute and tell one constraint, whose first occurrence removes it beside
 * one partner and does nothing else. No term may be involved, as bindings would have to be noted.
 */
final class Screening {
  private Screening() {}

  /** Returns the occurrence that may absorb the rule's result, or null if it is not that simple. */
  static @Nullable Occurrence absorberOf(Rule rule, Analysis analysis) {
    Step.Tell result = rule.soleResult();
    if (!rule.propagates()
        || rule.heads().size() > 2
        || !isPlain(rule)
        || result == null
        || !Steps.expressions(rule.body()).allMatch(Screening::isCheap)) {
      return null;
    }
    List<Occurrence> early = analysis.profile(result.symbol()).early();
    if (early.isEmpty()) {
      return null;
    }
    Occurrence first = early.get(0);
    boolean absorbs =
        first.removesActive()
            && first.partners().size() == 1
            && !first.partners().get(0).removed()
            && first.rule().body().isEmpty()
            && isPlain(first.rule())
            && Steps.risk(first.rule().guardSteps()) == Operator.Risk.NONE;
    return absorbs ? first : null;
  }

  private static boolean isPlain(Rule rule) {
    return rule.absences().isEmpty()
        && rule.heads().stream().noneMatch(head -> head.passive() || head.symbol().hasTerms());
  }

  /** A result that is not absorbed is computed a second time. */
  private static boolean isCheap(Expr part) {
    return !part.type().isTerm()
        && !part.is(Operator.Kind.CALL)
        && !part.is(Operator.Kind.STATIC_CALL);
  }
}
