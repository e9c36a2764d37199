package org.chr4j.processor.optimise;

import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Lets the derivation drop what changes nothing in the end: a fact that a better one replaces, and
 * a propagation whose result is absorbed at once. The latter fires afresh when a head is activated
 * again, so it must have no passive head, and two heads at most for the absorber to note.
 */
final class Forgetting implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan -> {
          Rule rule = plan.rule();
          if (!plan.occurrence().removesActive() && program.analysis().isSoleOrder(rule)) {
            return plan.with(Plan.Trait.REPLACES);
          }
          return rule.propagates()
                  && rule.heads().size() <= 2
                  && !rule.hasPassiveHead()
                  && !rule.walks()
                  && program.analysis().strata().isLevel(rule)
              ? plan.with(Plan.Trait.FORGETTABLE)
              : plan;
        });
  }
}
