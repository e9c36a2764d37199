package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.runtime.builtin.Divisors;
import org.chr4j.runtime.builtin.Longs;

/**
 * Turns divisions by a value that a whole scan shares into multiplications, after Granlund and
 * Montgomery, "Division by Invariant Integers using Multiplication". Finding the reciprocal costs a
 * division and cannot throw. A loop over an index is seldom long enough to repay it.
 */
final class Reciprocals {
  private static final Set<String> DIVISIONS = Set.of("mod", "rem", "intDivide");

  private final Set<Local> varying = new HashSet<>();
  private final Map<Expr, Local> reciprocals = new LinkedHashMap<>();

  private Reciprocals(List<Step> loop) {
    Steps.all(loop).forEach(step -> varying.addAll(step.outputs()));
  }

  /** Rewrites the innermost loop of a match. */
  static List<Step> hoist(List<Step> match) {
    int start = match.size() - 1;
    while (start >= 0 && !(match.get(start) instanceof Scan)) {
      start--;
    }
    if (start < 0 || ((Scan) match.get(start)).index() != null) {
      return match;
    }
    List<Step> loop = match.subList(start, match.size());
    Reciprocals rewriter = new Reciprocals(loop);
    List<Step> rewritten = Rewriting.expressions(loop, rewriter::multiplying);
    List<Step> before = new ArrayList<>(match.subList(0, start));
    rewriter.reciprocals.forEach(
        (divisor, local) ->
            before.add(new Step.Let(local, call("reciprocal", Operator.Risk.NONE, divisor))));
    return Steps.concat(before, rewritten);
  }

  private Expr multiplying(Expr part) {
    if (!(part instanceof Expr.Apply division)
        || DIVISIONS.stream().noneMatch(name -> division.operator().is(Longs.class, name))) {
      return part;
    }
    Expr divisor = division.operands().get(1);
    if (!(Exprs.unwidened(divisor) instanceof Expr.Read read) || varying.contains(read.local())) {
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
