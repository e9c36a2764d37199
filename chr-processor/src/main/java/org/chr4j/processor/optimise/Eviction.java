package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Makes one look-up of the two in {@code dist(V, A) \ dist(V, B) <=> A =< B | true}: a partner that
 * does not remove the active constraint is removed there and then, if the guard says so.
 *
 * <p>That would be wrong if a later partner went on to remove the active constraint. But by
 * transitivity that one would have removed the evicted partner long ago, since both have met all
 * their rivals. Only a binding can bring rivals together that have not, so after one the others are
 * looked at first.
 */
final class Eviction implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapStores(Eviction::fuse);
  }

  private static StorePlan fuse(StorePlan store) {
    List<Plan> plans = new ArrayList<>(store.plans());
    List<StorePlan.Skipped> skipped = new ArrayList<>();
    for (int i = plans.size() - 1; i > 0; i--) {
      Plan kept = plans.get(i);
      Plan removed = plans.get(i - 1);
      Contest contest =
          removed.rule().index() == kept.rule().index() ? Contest.of(kept.rule()) : null;
      if (contest != null
          && contest.keepsBest()
          && !contest.leavesTies()
          && store.settles(contest)) {
        plans.set(i - 1, evicting(removed, contest));
        plans.remove(i);
        skipped.add(
            new StorePlan.Skipped(
                kept.occurrence(), "head " + removed.occurrence().number() + " does its work"));
      }
    }
    return store.withPlans(plans, skipped, store.storedBefore() - skipped.size());
  }

  private static Plan evicting(Plan plan, Contest contest) {
    List<Step> guard = plan.rule().guardSteps();
    List<Step> loop = plan.match().subList(0, plan.match().size() - guard.size());
    Local partner = plan.heads().get(0);
    List<Step> eviction = new ArrayList<>();
    if (!contest.isTotal() || guard.size() > 1) {
      eviction.addAll(Rewriting.renaming(guard, swapping(plan.rule())));
    }
    if (contest.dependsOnBindings()) {
      Expr woken =
          Exprs.total(
              Operator.Kind.ENGINE,
              "trail.hasWokenSince",
              JavaType.Primitive.BOOLEAN,
              partner.read());
      eviction.add(
          new Step.Any(
              List.of(List.of(new Step.Test(Exprs.not(woken), true)), List.of(unbeaten(plan))),
              List.of()));
    }
    eviction.addAll(List.of(new MatchStep.Evict(partner), Steps.FAIL));
    return plan.withMatch(
        Steps.concat(loop, List.of(new Step.Any(List.of(guard, eviction), List.of()))));
  }

  /** Returns the test that no partner removes the active constraint. */
  private static Step unbeaten(Plan plan) {
    Head rival = plan.rule().heads().get(0);
    Set<Local> bound = new HashSet<>(plan.occurrence().active().variables());
    Map<Local, Local> names = new HashMap<>();
    rival.variables().stream()
        .filter(local -> !bound.contains(local))
        .forEach(local -> names.put(local, new Local(local.name(), local.type())));
    // This loop stands within the scope of the guard's own values.
    plan.rule().guardSteps().stream()
        .flatMap(step -> step.outputs().stream())
        .forEach(local -> names.put(local, new Local(local.name(), local.type())));
    Join join = new Join(bound, List.of(plan.heads().get(0), plan.self()));
    join.run(
        List.of(rival.renaming(names)),
        Rewriting.renaming(plan.rule().guardSteps(), names),
        Join.Order.WRITTEN,
        -1);
    return new Step.None(join.steps());
  }

  private static Map<Local, Local> swapping(Rule rule) {
    Map<Local, Local> names = new HashMap<>();
    for (int i = 0; i < rule.heads().get(0).arguments().size(); i++) {
      if (rule.heads().get(0).arguments().get(i) instanceof Pattern.Variable a
          && rule.heads().get(1).arguments().get(i) instanceof Pattern.Variable b) {
        names.put(a.local(), b.local());
        names.put(b.local(), a.local());
      }
    }
    return names;
  }
}
