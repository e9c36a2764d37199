package org.chr4j.processor.optimise;

import java.util.List;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.Segmenter;

/**
 * Runs a body that can fail, but cannot see or change the store, before its heads are removed. That
 * saves trailing and undoing the removals when it fails, as it mostly does in a search.
 */
final class TestsFirst implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(plan -> onlyTests(plan) ? plan.with(Plan.Trait.TESTS_FIRST) : plan);
  }

  private static boolean onlyTests(Plan plan) {
    List<Step> body = plan.rule().body();
    return plan.occurrence().removesActive()
        && !plan.self().symbol().isPredicate()
        && Steps.arePure(body)
        && !plan.rule().asks()
        && Steps.all(body).anyMatch(Step.Test.class::isInstance)
        // A longer one is cut, and could then be suspended.
        && body.size() + Steps.expressions(body).count() <= Segmenter.HEAVIEST;
  }
}
