package org.chr4j.processor.normalise;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.runtime.builtin.Longs;

/** Makes {@code \+ A > B}, {@code B >= A} and {@code A - B =< 0} on integers all {@code A =< B}. */
final class Comparisons {
  private static final Expr ZERO = Exprs.integer(0, JavaType.Primitive.LONG);

  private Comparisons() {}

  static Rule normalise(Rule rule) {
    List<Step> guard = new ArrayList<>();
    for (Step step : rule.guardSteps()) {
      Comparison order =
          step instanceof Step.Test test && test.stable() ? Comparison.of(test.condition()) : null;
      // Of two sides that can throw, the one that is written first must stay first.
      if (order == null
          || !order.isOfIntegers()
          || (mayThrow(order.lesser()) && mayThrow(order.greater()))) {
        guard.add(step);
        continue;
      }
      List<Expr> sides = List.of(order.lesser(), order.greater());
      int zero = sides.indexOf(ZERO);
      if (zero >= 0 && isPlainDifference(sides.get(1 - zero))) {
        Expr difference = sides.get(1 - zero);
        if (mayThrow(difference)) {
          guard.add(new Step.Let(new Local("difference", difference.type()), difference));
        }
        sides = List.of(difference.operands().get(1 - zero), difference.operands().get(zero));
      }
      guard.add(
          new Step.Test(
              Exprs.infix(
                  sides.get(0),
                  order.strict() ? "<" : "<=",
                  sides.get(1),
                  JavaType.Primitive.BOOLEAN),
              true));
    }
    return rule.withGuard(guard);
  }

  private static boolean isPlainDifference(Expr value) {
    return value instanceof Expr.Apply apply
        && (apply.operator().is(Longs.class, "subtract")
            || (apply.is(Operator.Kind.INFIX) && apply.operator().name().equals("-")))
        && apply.operands().stream().noneMatch(Comparisons::mayThrow);
  }

  private static boolean mayThrow(Expr value) {
    return value.risk() != Operator.Risk.NONE;
  }
}
