package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Lowering;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.jspecify.annotations.Nullable;

/**
 * Tests an {@code absent} outside the loops that it does not depend on, and leaves those loops when
 * a body has blocked it meanwhile. So a blocked rule costs the same however many wait behind it.
 *
 * <p>The instances that are passed over must need no forgetting. That holds without terms, as each
 * was forgotten when its first blocker came; so a later blocker has nothing to forget either.
 */
final class Absences implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlansAndRoutines(plan -> maySkipInstances(plan) ? hoist(plan) : plan);
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  static boolean maySkipInstances(Plan plan) {
    return Steps.maySkip(plan.rule().guardSteps())
        && (!plan.rule().propagates()
            || plan.occurrence().role().onlyLooks()
            || Stream.concat(plan.occurrence().sought(), Stream.of(plan.self().symbol()))
                .noneMatch(Symbol::hasTerms));
  }

  /**
   * Returns the test that a constraint other than a newcomer blocks an instance too, if it is
   * simple.
   */
  static @Nullable Step otherBlocker(Plan plan) {
    Rule.Absence absence = plan.occurrence().absence();
    if (plan.occurrence().role() != Occurrence.Role.BLOCK
        || absence == null
        || absence.heads().size() > 1) {
      return null;
    }
    Set<Local> shared =
        plan.occurrence().partners().stream()
            .flatMap(head -> head.variables().stream())
            .collect(Collectors.toSet());
    Set<Local> guardOutputs = new HashSet<>(plan.rule().matched());
    absence.guard().forEach(step -> step.outputs().forEach(guardOutputs::remove));
    plan.occurrence().active().variables().forEach(guardOutputs::remove);
    shared.addAll(guardOutputs);
    return Lowering.absent(
        absence.apart(shared), shared, plan.heads(), Join.Order.WRITTEN, List.of());
  }

  private static Plan hoist(Plan plan) {
    List<Step> match = new ArrayList<>(plan.match());
    Step blocker = otherBlocker(plan);
    if (blocker != null
        && Steps.risk(List.of(blocker)) == Operator.Risk.NONE
        && outermostIndependent(match, blocker) >= 0) {
      match.add(outermostIndependent(match, blocker), blocker);
      return plan.withMatch(match);
    }
    for (int i = 0; i < match.size() && Steps.maySkip(match.subList(i, i + 1)); i++) {
      if (match.get(i) instanceof Step.None none
          && none.steps().stream().anyMatch(MatchStep.Scan.class::isInstance)) {
        Step test =
            new Step.None(
                none.steps().stream()
                    .filter(step -> !(step instanceof MatchStep.Remember))
                    .toList());
        int loop = outermostIndependent(match.subList(0, i), test);
        if (loop >= 0) {
          match.set(
              i,
              new Step.None(
                  Steps.concat(
                      none.steps(),
                      List.of(
                          new MatchStep.Leave(match.get(loop).outputs().get(0), false, null)))));
          // A test before it may be there to keep it from throwing.
          if (Steps.risk(List.of(test)) == Operator.Risk.NONE) {
            match.add(loop, test);
            i++;
          }
        }
      }
    }
    return plan.withMatch(match);
  }

  /**
   * Returns the place of the outermost loop from which on nothing is set that the test reads, or
   * -1.
   */
  private static int outermostIndependent(List<Step> steps, Step test) {
    Set<Local> read = Steps.freeLocals(List.of(test));
    int outermost = -1;
    for (int i = steps.size() - 1;
        i >= 0 && Collections.disjoint(read, steps.get(i).outputs());
        i--) {
      outermost = steps.get(i) instanceof MatchStep.Scan ? i : outermost;
    }
    return outermost;
  }
}
