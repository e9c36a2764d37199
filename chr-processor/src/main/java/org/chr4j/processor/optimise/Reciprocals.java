package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.runtime.builtin.Divisors;
import org.chr4j.runtime.builtin.Longs;

/**
 * Turns divisions by a value that a whole scan shares into multiplications, after Granlund and
 * Montgomery, "Division by Invariant Integers using Multiplication". Finding the reciprocal costs a
 * division and cannot throw. A loop over an index is seldom long enough to repay it.
 */
final class Reciprocals implements Pass {
  private static final Set<String> DIVISIONS = Set.of("mod", "rem", "intDivide");

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan ->
            plan.loops().isEmpty()
                ? plan
                : invert(plan, plan.loops().get(plan.loops().size() - 1)));
  }

  private static Plan invert(Plan plan, MatchStep.Scan innermost) {
    if (innermost.index() != null || innermost.range() != null) {
      return plan;
    }
    List<Step> before = new ArrayList<>(plan.match().subList(0, plan.match().indexOf(innermost)));
    List<Step> loop = plan.match().subList(before.size(), plan.match().size());
    Set<Local> shared = Steps.freeLocals(loop);
    Map<Expr, Local> reciprocals = new LinkedHashMap<>();
    List<Step> rewritten =
        Rewriting.expressions(loop, part -> multiplying(part, shared, reciprocals));
    reciprocals.forEach(
        (divisor, local) ->
            before.add(new Step.Let(local, call("reciprocal", Operator.Risk.NONE, divisor))));
    return plan.withMatch(Steps.concat(before, rewritten));
  }

  private static Expr multiplying(Expr part, Set<Local> shared, Map<Expr, Local> reciprocals) {
    if (!(part instanceof Expr.Apply division)
        || DIVISIONS.stream().noneMatch(name -> division.operator().is(Longs.class, name))) {
      return part;
    }
    Expr divisor = division.operands().get(1);
    if (!(Exprs.unwidened(divisor) instanceof Expr.Read read) || !shared.contains(read.local())) {
      return part;
    }
    Local reciprocal =
        reciprocals.computeIfAbsent(
            divisor, key -> new Local("reciprocal", JavaType.Primitive.LONG));
    return call(
        division.operator().name(),
        division.operator().risk(),
        division.operands().get(0),
        divisor,
        reciprocal.read());
  }

  private static Expr call(String method, Operator.Risk risk, Expr... operands) {
    return Exprs.library(
        Divisors.class, method, JavaType.Primitive.LONG, Operator.Reads.NOTHING, risk, operands);
  }
}
