package org.chr4j.processor.optimise;

import java.util.Collections;
import java.util.List;
import org.chr4j.processor.analyse.Estimates;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Lowering;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Starts each join with the partner that is likely to have the fewest candidates. Any order is
 * sound, as the choice of partners is unspecified. It lowers the match again, so it comes early.
 */
final class JoinOrder implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    Join.Order order = cheapest(program.analysis().estimates());
    return program.mapPlansAndRoutines(
        plan -> Lowering.plan(program.needs(), plan.occurrence(), order).withGoals(plan.goals()));
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  static Join.Order cheapest(Estimates estimates) {
    return (heads, bound, guard) -> {
      List<Integer> costs =
          heads.stream().map(head -> Lookup.of(head, bound, guard, estimates).cost()).toList();
      return costs.indexOf(Collections.min(costs));
    };
  }
}
