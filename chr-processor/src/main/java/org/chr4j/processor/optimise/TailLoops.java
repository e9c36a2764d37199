package org.chr4j.processor.optimise;

import java.util.List;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Makes a loop of a body's last goal, if that is of the kind of the removed active constraint.
 *
 * <p>Such a loop may count its firings in batches, and so run a little past the step limit before
 * the call is undone. For that its bodies must only compute, and no rule of the constraint may call
 * code that could have an effect or be slow.
 */
final class TailLoops implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program
        .mapPlans(
            plan ->
                plan.occurrence().removesActive() && !plan.self().symbol().isPredicate()
                    ? plan.withGoals(looping(plan.goals(), plan.self().symbol()))
                    : plan)
        .mapStores(
            store ->
                mayCountTurns(store.plans()) ? store.with(StorePlan.Trait.COUNTS_TURNS) : store);
  }

  private static List<Step> looping(List<Step> goals, Symbol symbol) {
    if (goals.isEmpty()) {
      return goals;
    }
    Step last = goals.get(goals.size() - 1);
    Step looped =
        last instanceof Step.Tell tell && tell.symbol().equals(symbol)
            ? new BodyStep.Again(tell)
            : Rewriting.blocks(last, block -> looping(block, symbol));
    return Steps.concat(goals.subList(0, goals.size() - 1), List.of(looped));
  }

  private static boolean mayCountTurns(List<Plan> plans) {
    List<Plan> looping = plans.stream().filter(Plan::loopsBack).toList();
    return !looping.isEmpty()
        && looping.stream()
            .flatMap(plan -> plan.goals().stream())
            .allMatch(step -> step instanceof Step.Let || step instanceof BodyStep.Again)
        && plans.stream()
            .flatMap(plan -> Steps.expressions(plan.rule().allSteps()))
            .noneMatch(
                part ->
                    part.is(Operator.Kind.CALL)
                        || part.is(Operator.Kind.STATIC_CALL)
                        || part.is(Operator.Kind.ASK)
                        || part.is(Operator.Kind.PROVE)
                        || part.is(Operator.Kind.PRIMITIVE));
  }
}
