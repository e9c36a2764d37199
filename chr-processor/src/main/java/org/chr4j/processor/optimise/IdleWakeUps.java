package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Subsumption;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Skips the occurrences that cannot fire when their constraint is woken.
 *
 * <p>One that has no partner and inspects no term gives the same result each time. A wake-up can
 * still get there before the first activation does, from the body of an earlier occurrence, unless
 * no constraint matches at both. Nor does it matter if that body is just a binding and wakes
 * nothing else, as the first activation goes on straight after. An occurrence that enforces a
 * unique key finds no partner once its constraint is stored.
 */
final class IdleWakeUps implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    ProgramPlan hopeful = program.mapStores(store -> mark(store, true));
    return hopeful.stores().values().stream().allMatch(IdleWakeUps::ignoresWaking)
        ? hopeful
        : program.mapStores(store -> mark(store, false));
  }

  static boolean ignoresWaking(StorePlan store) {
    return !store.wakes()
        || store.plans().stream().allMatch(plan -> plan.is(Plan.Trait.SKIPPED_ON_WAKING));
  }

  private static StorePlan mark(StorePlan store, boolean nothingElseWakes) {
    List<Plan> marked = new ArrayList<>();
    List<Occurrence> interrupting = new ArrayList<>();
    for (Plan plan : store.plans()) {
      Occurrence occurrence = plan.occurrence();
      Contest contest = Contest.of(plan.rule());
      boolean idle =
          (contest != null && store.isKeptUniqueBy(contest))
              || (isSettled(occurrence) && isTriedInTurn(occurrence, interrupting));
      marked.add(idle ? plan.with(Plan.Trait.SKIPPED_ON_WAKING) : plan);
      if (plan.rule().proves()
          || (!occurrence.removesActive()
              && Steps.reachRules(occurrence.rule().body())
              && !(nothingElseWakes && endsInItsOnlyBinding(plan)))) {
        interrupting.add(occurrence);
      }
    }
    return store.withPlans(marked, List.of(), store.storedBefore());
  }

  private static boolean endsInItsOnlyBinding(Plan plan) {
    List<Step> body = plan.rule().body();
    return plan.loops().isEmpty()
        && body.get(body.size() - 1) instanceof Step.Unify
        && Steps.arePure(body.subList(0, body.size() - 1));
  }

  private static boolean isSettled(Occurrence occurrence) {
    Rule rule = occurrence.rule();
    return occurrence.role() == Occurrence.Role.HEAD
        && occurrence.partners().isEmpty()
        && rule.absences().isEmpty()
        && !rule.asks()
        && !rule.proves()
        && Watches.inspected(rule, occurrence.active()).isEmpty();
  }

  private static boolean isTriedInTurn(Occurrence occurrence, List<Occurrence> interrupting) {
    return interrupting.isEmpty()
        || (Steps.risk(occurrence.rule().guardSteps()) == Operator.Risk.NONE
            && Subsumption.worthTrying(interrupting).size() == interrupting.size()
            && interrupting.stream().allMatch(earlier -> Exclusion.holds(earlier, occurrence)));
  }
}
