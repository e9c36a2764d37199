package org.chr4j.processor.optimise;

import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Tries the early occurrences of a constraint that is never woken on its arguments alone. It has no
 * node yet, so no partner has to be told from it.
 */
final class BareActivation implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapStores(store -> store.wakes() ? store : bare(store));
  }

  private static StorePlan bare(StorePlan store) {
    Set<Local> unborn =
        store.allPlans().stream()
            .filter(plan -> !store.isLate(plan.occurrence()))
            .map(Plan::self)
            .collect(Collectors.toSet());
    return store
        .with(StorePlan.Trait.BARE_WHEN_EARLY)
        .mapPlans(
            plan ->
                plan.withMatch(
                    Rewriting.lists(
                        plan.match(),
                        steps ->
                            steps.stream()
                                .filter(
                                    step ->
                                        step.inputs().stream()
                                            .allMatch(
                                                input ->
                                                    Collections.disjoint(input.locals(), unborn)))
                                .toList())));
  }
}
