package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.jspecify.annotations.Nullable;

/**
 * Looks for what would absorb a propagation's result before the rule fires. Most results of a
 * closure are redundant, and in adaptive mode each would cost a fact and two records of firings.
 *
 * <p>The body must only compute and tell one constraint, whose first occurrence removes it beside
 * one partner and does nothing else. No term may be involved, as bindings would have to be noted.
 */
final class Screening implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan -> {
          Occurrence absorber = absorberOf(plan.rule(), program);
          return absorber == null
              ? plan
              : plan.withMatch(
                  Steps.concat(
                      plan.match(), List.of(screen(plan.rule(), absorber, program.analysis()))));
        });
  }

  /** Returns a step that fails if the rule's result would be removed at the given occurrence. */
  private static Step screen(Rule rule, Occurrence absorber, Analysis analysis) {
    List<Step> steps = new ArrayList<>(rule.body().subList(0, rule.body().size() - 1));
    List<Expr> result = rule.body().get(steps.size()).inputs();
    Set<Local> bound = new HashSet<>();
    for (int i = 0; i < result.size(); i++) {
      Local argument = new Local("result", absorber.active().symbol().type(i));
      steps.add(new Step.Let(argument, result.get(i)));
      Matching.match(argument.read(), absorber.active().arguments().get(i), bound, steps);
    }
    Join join = new Join(bound, List.of());
    Local partner =
        join.run(absorber.partners(), absorber.rule().guardSteps(), Join.Order.WRITTEN, -1).get(0);
    steps.addAll(join.steps());
    steps.add(
        new MatchStep.Absorb(partner, absorber.rule(), analysis.isSoleOrder(absorber.rule()), -1));
    return new Step.None(List.copyOf(steps));
  }

  /** Returns the occurrence that may absorb the rule's result, or null if it is not that simple. */
  private static @Nullable Occurrence absorberOf(Rule rule, ProgramPlan program) {
    Step.Tell result = rule.soleResult();
    if (!rule.propagates()
        || rule.heads().size() > 2
        || !isPlain(rule)
        || !program.analysis().strata().isLevel(rule)
        || result == null
        || !Steps.expressions(rule.body()).allMatch(Screening::isCheap)) {
      return null;
    }
    List<Plan> early = program.store(result.symbol()).early();
    if (early.isEmpty()) {
      return null;
    }
    Occurrence first = early.get(0).occurrence();
    boolean absorbs =
        first.removesActive()
            && first.partners().size() == 1
            && !first.partners().get(0).removed()
            && first.rule().body().isEmpty()
            && isPlain(first.rule())
            && Steps.risk(first.rule().guardSteps()) != Operator.Risk.THROWS;
    return absorbs ? first : null;
  }

  private static boolean isPlain(Rule rule) {
    return rule.absences().isEmpty()
        && !rule.walks()
        && rule.heads().stream().noneMatch(head -> head.passive() || head.symbol().hasTerms());
  }

  /** A result that is not absorbed is computed a second time. */
  private static boolean isCheap(Expr part) {
    return !part.type().isTerm()
        && !part.is(Operator.Kind.NEW)
        && !part.is(Operator.Kind.CALL)
        && !part.is(Operator.Kind.STATIC_CALL);
  }
}
