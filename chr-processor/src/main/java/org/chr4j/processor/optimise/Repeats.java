package org.chr4j.processor.optimise;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;

/**
 * Drops the history of a propagation whose second firing would change nothing.
 *
 * <p>The body must compute the same each time, and then only test or tell one constraint. The first
 * thing that this constraint tries must be to vanish beside its like or a better one, and nothing
 * else may remove it, so that the first result or a better one is still there. With a second goal,
 * a repeat could reach that goal ahead of the first firing.
 */
final class Repeats implements Pass {
  private static final Set<Operator.Kind> REPEATABLE =
      EnumSet.of(
          Operator.Kind.LIBRARY,
          Operator.Kind.ENUM_CONSTANT,
          Operator.Kind.INFIX,
          Operator.Kind.CAST,
          Operator.Kind.FUNCTOR,
          Operator.Kind.LIST);

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan -> {
          Step recorded = new MatchStep.Remember(MatchStep.Remember.Use.ADMIT, plan.heads());
          Step absorbed = new MatchStep.Remember(MatchStep.Remember.Use.ABSORBED, plan.heads());
          return plan.heads().size() > 1
                  && plan.match().contains(recorded)
                  && areAbsorbed(plan.rule(), program)
              ? plan.withMatch(
                  Rewriting.steps(plan.match(), step -> step.equals(recorded) ? absorbed : step))
              : plan;
        });
  }

  /** Returns whether firing the propagation rule again on the same heads changes nothing. */
  private static boolean areAbsorbed(Rule rule, ProgramPlan program) {
    Step.Tell result = rule.soleResult();
    return Steps.expressions(rule.body()).allMatch(Repeats::isRepeatable)
        && readsRepeatableValues(rule)
        && (result == null
            ? Steps.arePure(rule.body())
            : isSet(program.store(result.symbol()), program.rules()));
  }

  /** A value that the guard names can depend on the bindings, unless it is simply computed. */
  private static boolean readsRepeatableValues(Rule rule) {
    Set<Local> repeatable = new HashSet<>();
    rule.heads().forEach(head -> repeatable.addAll(head.variables()));
    for (Step step : rule.guardSteps()) {
      if (step instanceof Step.Let let
          && repeatable.containsAll(let.value().locals())
          && let.value().parts().stream().allMatch(Repeats::isRepeatable)) {
        repeatable.add(let.local());
      }
    }
    return repeatable.containsAll(Steps.freeLocals(rule.body()));
  }

  private static boolean isRepeatable(Expr part) {
    return !(part instanceof Expr.Apply apply)
        || (REPEATABLE.contains(apply.operator().kind())
            && apply.operator().reads() == Operator.Reads.NOTHING);
  }

  private static boolean isSet(StorePlan store, RuleSet rules) {
    if (store.storedBefore() < 1) {
      return false;
    }
    Occurrence first = store.plans().get(0).occurrence();
    Contest contest = Contest.of(first.rule());
    return first.removesActive()
        && contest != null
        && contest.onlyDrops()
        && contest.isTotal()
        && (contest.order() == null || contest.order().isOfIntegers())
        && rules.removersOf(store.symbol()).allMatch(rule -> rule.index() == first.rule().index());
  }
}
