package org.chr4j.processor.optimise;

import java.util.List;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Stops at the first rival under {@code best(K, A) \ best(K, B) <=> A > B | true}. The integers
 * that this rule leaves with one key are all equal, so where the guard fails for one it fails for
 * all.
 */
final class Ties implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan -> {
          Contest contest = Contest.of(plan.rule());
          if (contest == null
              || !contest.keepsBest()
              || !contest.leavesTies()
              || contest.dependsOnBindings()
              || !contest.symbol().type(contest.value()).isInteger()
              || !program.store(contest.symbol()).settles(contest)
              || !program
                  .analysis()
                  .estimates()
                  .certainKeys(contest.symbol())
                  .contains(contest.key())) {
            return plan;
          }
          List<Step> guard = plan.rule().guardSteps();
          List<Step> leave = List.of(new MatchStep.Leave(plan.loops().get(0).node(), false, null));
          return plan.withMatch(
              Steps.concat(
                  plan.match().subList(0, plan.match().size() - guard.size()),
                  List.of(new Step.Any(List.of(guard, leave), List.of()))));
        });
  }
}
