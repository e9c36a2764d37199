package org.chr4j.processor.ir;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.builtin.Comparables;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a test says about the order of two numbers, however it is written.
 *
 * @param lesser a typed number, or a term that the test evaluates
 * @param negated whether it is the negation of the opposite, which also holds beside a NaN
 */
public record Comparison(Expr lesser, Expr greater, boolean strict, boolean negated) {
  /** Returns the comparison that a condition is, or null. */
  public static @Nullable Comparison of(Expr condition) {
    if (!(condition instanceof Expr.Apply test)) {
      return null;
    }
    List<Expr> sides = test.operands();
    String name = test.operator().name();
    if (test.is(Operator.Kind.NOT)) {
      Comparison inner = of(sides.get(0));
      return inner == null
          ? null
          : new Comparison(
              /* lesser= */ inner.greater,
              /* greater= */ inner.lesser,
              !inner.strict,
              !inner.isOfIntegers());
    } else if (test.operator().is(Numbers.class, "less")
        || test.operator().is(Numbers.class, "lessOrEqual")) {
      return new Comparison(
          unevaluated(sides.get(0)), unevaluated(sides.get(1)), name.equals("less"), false);
    } else if (test.is(Operator.Kind.INFIX) && Set.of("<", "<=", ">", ">=").contains(name)) {
      int lesser = name.startsWith("<") ? 0 : 1;
      return new Comparison(sides.get(lesser), sides.get(1 - lesser), name.length() == 1, false);
    }
    return null;
  }

  /**
   * Returns two objects that are in the same order as two integers, if one of those is zero and the
   * other is the objects' natural order; and otherwise null.
   */
  public static @Nullable List<Expr> byCompareTo(Expr left, Expr right) {
    boolean reversed = left instanceof Expr.Value;
    if (!(Exprs.unwidened(reversed ? right : left) instanceof Expr.Apply call
        && (call.operator().is(Comparables.class, "compare") || isJdkMethod(call, "compareTo"))
        && (reversed ? left : right) instanceof Expr.Value zero
        && zero.value().equals(0L))) {
      return null;
    }
    return objects(call, reversed);
  }

  /** Returns the two times that a condition says are in order, if it is such a call. */
  public static @Nullable List<Expr> byTime(Expr condition) {
    return condition instanceof Expr.Apply call
            && (isJdkMethod(call, "isBefore") || isJdkMethod(call, "isAfter"))
        ? objects(call, isJdkMethod(call, "isAfter"))
        : null;
  }

  private static boolean isJdkMethod(Expr.Apply call, String name) {
    return call.is(Operator.Kind.CALL)
        && call.operator().name().equals(name)
        && call.operands().size() == 2
        && call.operator().owner() instanceof JavaType.Declared owner
        && (owner.equals(JavaType.STRING)
            || Set.of("java.time", "java.math").contains(owner.packageName()));
  }

  private static List<Expr> objects(Expr.Apply call, boolean reversed) {
    return Stream.of(reversed ? 1 : 0, reversed ? 0 : 1)
        .map(call.operands()::get)
        .map(
            side ->
                side.is(Operator.Kind.CAST)
                        && !(side.operands().get(0).type() instanceof JavaType.Primitive)
                    ? side.operands().get(0)
                    : side)
        .toList();
  }

  public boolean isOfIntegers() {
    return lesser.type().isInteger() && greater.type().isInteger();
  }

  private static Expr unevaluated(Expr side) {
    return side instanceof Expr.Apply call && call.operator().is(Evaluator.class, "evaluate")
        ? call.operands().get(0)
        : side;
  }
}
