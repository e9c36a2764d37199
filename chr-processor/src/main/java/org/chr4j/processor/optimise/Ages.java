package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Lets ages stand in for the propagation history: the youngest head of an instance always finds it,
 * in its first activation. A passive head does not look, and {@code absent} can block it then.
 * Where a head can be woken, whether it has a variable decides for each instance.
 */
final class Ages implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan ->
            plan.rule().absences().isEmpty()
                    && !plan.rule().hasPassiveHead()
                    && !plan.rule().proves()
                ? byAge(program, plan)
                : plan);
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  private static Plan byAge(ProgramPlan program, Plan plan) {
    List<Step> match = new ArrayList<>(plan.match());
    if (!match.remove(new MatchStep.Remember(MatchStep.Remember.Use.RECORD, plan.heads()))) {
      return plan;
    }
    if (plan.heads().stream().anyMatch(head -> program.store(head.symbol()).wakes())) {
      match.add(new MatchStep.Remember(MatchStep.Remember.Use.ADMIT, plan.heads()));
      return plan.withMatch(match);
    }
    for (MatchStep.Scan loop : plan.loops()) {
      Expr older = Exprs.infix(age(loop.node()), "<", age(plan.self()), JavaType.Primitive.BOOLEAN);
      match.remove(Join.distinct(loop.node(), plan.self()));
      match.add(match.indexOf(loop) + 1, new Step.Test(older, true));
    }
    return plan.withMatch(match);
  }

  private static Expr age(Local node) {
    return Exprs.total(Operator.Kind.AGE, "id", JavaType.Primitive.LONG, node.read());
  }
}
