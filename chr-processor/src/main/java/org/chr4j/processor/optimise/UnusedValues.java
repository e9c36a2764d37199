package org.chr4j.processor.optimise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;

/** Drops from a match the values that nothing reads, unless computing one could throw. */
final class UnusedValues implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlansAndRoutines(UnusedValues::prune);
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  private static Plan prune(Plan plan) {
    Set<Local> used = Steps.freeLocals(plan.goals());
    Deque<Step> kept = new ArrayDeque<>();
    for (int i = plan.match().size() - 1; i >= 0; i--) {
      Step step = plan.match().get(i);
      if (!(step instanceof Step.Let let)
          || used.contains(let.local())
          || let.value().risk() != Operator.Risk.NONE) {
        kept.push(step);
        used.addAll(Steps.freeLocals(List.of(step)));
      }
    }
    return plan.withMatch(List.copyOf(kept));
  }
}
