package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Has a plan with a rival compare their chains where their orders part, and drops a rival that
 * cannot be compared. Nothing has fired when the race is first reached, so the rival can start
 * afresh.
 */
final class Races implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(plan -> plan.rival() == null ? plan : race(plan, plan.rival()));
  }

  private static Plan race(Plan plan, Plan rival) {
    for (int level = 0; level < plan.loops().size(); level++) {
      MatchStep.Scan own = plan.loops().get(level);
      MatchStep.Scan other = rival.loops().get(level);
      if (plan.heads().indexOf(own.node()) != rival.heads().indexOf(other.node())) {
        List<Step> match = new ArrayList<>(plan.match());
        match.add(match.indexOf(own), new MatchStep.Race(own, other));
        boolean computable =
            Steps.freeLocals(match).stream()
                    .allMatch(local -> local == plan.self() || plan.arguments().contains(local))
                && Collections.disjoint(
                    Steps.freeLocals(List.of(other)),
                    match.subList(match.indexOf(own), match.size()).stream()
                        .flatMap(step -> step.outputs().stream())
                        .toList());
        return computable ? plan.withMatch(match) : plan.withRival(null);
      }
    }
    return plan.withRival(null);
  }
}
