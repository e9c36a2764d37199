package org.chr4j.processor.optimise;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.runtime.builtin.Doubles;
import org.chr4j.runtime.store.Ranks;

/**
 * Solves {@code B - A < 0.5} and {@code abs(B - A) < 0.5} on floats for either side. Each step is
 * rounded outwards, so the bound lets through all that the test does.
 */
final class FloatDifferences {
  /** {@code lesser <= greater}. */
  record AtMost(Expr lesser, Expr greater) {}

  private FloatDifferences() {}

  /**
   * Returns what a comparison implies for the one operand that is sought; nothing if it is not so.
   */
  static List<AtMost> solve(Expr lesser, Expr greater, Predicate<Expr> sought) {
    if (isAbsolute(lesser) && isMixed(lesser.operands().get(0), sought)) {
      List<Expr> sides = lesser.operands().get(0).operands();
      return List.of(
          solve(sides.get(0), sides.get(1), greater, sought),
          solve(sides.get(1), sides.get(0), greater, sought));
    } else if (isMixed(lesser, sought)) {
      return List.of(solve(lesser.operands().get(0), lesser.operands().get(1), greater, sought));
    } else if (isMixed(greater, sought)) {
      Expr most =
          Exprs.library(
              Doubles.class,
              "negate",
              JavaType.Primitive.DOUBLE,
              Operator.Reads.NOTHING,
              Operator.Risk.THROWS,
              lesser);
      return List.of(solve(greater.operands().get(1), greater.operands().get(0), most, sought));
    }
    return List.of();
  }

  private static AtMost solve(Expr minuend, Expr subtrahend, Expr most, Predicate<Expr> sought) {
    return sought.test(minuend)
        ? new AtMost(minuend, widened("above", subtrahend, most))
        : new AtMost(widened("below", minuend, most), subtrahend);
  }

  private static boolean isMixed(Expr value, Predicate<Expr> sought) {
    return value instanceof Expr.Apply apply
        && apply.operator().is(Doubles.class, "subtract")
        && apply.operands().stream().filter(sought).count() == 1
        && apply.operands().stream().noneMatch(Expr.Value.class::isInstance);
  }

  private static boolean isAbsolute(Expr value) {
    return value instanceof Expr.Apply apply
        && apply.operator().name().equals("abs")
        && Stream.of(Doubles.class, Math.class)
            .anyMatch(owner -> JavaType.of(owner).equals(apply.operator().owner()));
  }

  private static Expr widened(String method, Expr from, Expr distance) {
    return Exprs.library(
        Ranks.class,
        method,
        JavaType.Primitive.DOUBLE,
        Operator.Reads.NOTHING,
        Operator.Risk.NONE,
        from,
        distance);
  }
}
