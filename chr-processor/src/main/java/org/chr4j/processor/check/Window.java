package org.chr4j.processor.check;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.view.Groups;
import org.chr4j.runtime.view.ViewValues;
import org.jspecify.annotations.Nullable;

/** The bounds that a reader puts on one value of an aggregate's members, their rank. */
final class Window {
  /** On the others, being before and comparing less are not quite the same. */
  private static final Set<String> PLAIN_TIMES =
      Set.of("Instant", "LocalDate", "LocalDateTime", "LocalTime");

  @Nullable Expr rank;
  @Nullable Comparison low;
  @Nullable Comparison high;

  private final Predicate<Expr> isInner;
  private final Predicate<Expr> isOuter;

  Window(Predicate<Expr> isInner, Predicate<Expr> isOuter) {
    this.isInner = isInner;
    this.isOuter = isOuter;
  }

  /** Takes a test over if it can stand for all of it, and returns whether it has. */
  boolean take(Expr condition) {
    Expr sorted = rank;
    Comparison lower = low;
    Comparison upper = high;
    List<Comparison> orders = ordersOf(condition);
    for (Comparison written : orders) {
      Comparison order = solved(written);
      boolean isLower = isOuter.test(order.lesser()) && isInner.test(order.greater());
      boolean isUpper = isInner.test(order.lesser()) && isOuter.test(order.greater());
      Expr bounded = isLower ? order.greater() : order.lesser();
      if (!(isLower ? lower == null : isUpper && upper == null)
          || (sorted != null && !sorted.equals(bounded))) {
        return false;
      }
      sorted = bounded;
      lower = isLower ? order : lower;
      upper = isLower ? upper : order;
    }
    rank = sorted;
    low = lower;
    high = upper;
    return !orders.isEmpty();
  }

  int flags() {
    return (rank == null ? 0 : Groups.BOUNDED)
        | (low != null && low.strict() ? Groups.STRICTLY_ABOVE : 0)
        | (high != null && high.strict() ? Groups.STRICTLY_BELOW : 0);
  }

  /** Returns comparisons that together say the same as a test, or none. */
  private static List<Comparison> ordersOf(Expr condition) {
    List<Expr> sides = condition.operands();
    boolean negated = condition.is(Operator.Kind.NOT);
    List<Expr> times = Comparison.byTime(negated ? sides.get(0) : condition);
    Comparison order = Comparison.of(condition);
    if (times != null) {
      boolean plain = times.stream().allMatch(time -> PLAIN_TIMES.contains(time.type().toString()));
      return plain
          ? List.of(order(times.get(negated ? 1 : 0), times.get(negated ? 0 : 1), !negated))
          : List.of();
    } else if (order != null) {
      return order.negated()
          ? List.of()
          : List.of(order(order.lesser(), order.greater(), order.strict()));
    }
    boolean equates =
        condition instanceof Expr.Apply test
            && (test.operator().is(Numbers.class, "equal")
                || (test.is(Operator.Kind.INFIX) && test.operator().name().equals("=="))
                || (test.is(Operator.Kind.EQUAL) && sides.get(0).type().isInteger()));
    return equates
        ? List.of(
            order(sides.get(0), sides.get(1), false), order(sides.get(1), sides.get(0), false))
        : List.of();
  }

  private static Comparison order(Expr lesser, Expr greater, boolean strict) {
    List<Expr> objects = Comparison.byCompareTo(lesser, greater);
    return objects == null
        ? new Comparison(widened(lesser), widened(greater), strict, false)
        : new Comparison(objects.get(0), objects.get(1), strict, false);
  }

  private static Expr widened(Expr side) {
    if (side.type() instanceof JavaType.Primitive primitive) {
      return Exprs.cast(
          side, primitive.isFloating() ? JavaType.Primitive.DOUBLE : JavaType.Primitive.LONG);
    }
    boolean evaluated =
        !side.type().isTerm()
            || (side instanceof Expr.Apply call && call.operator().is(Evaluator.class, "evaluate"));
    return evaluated
        ? side
        : Exprs.library(
            Evaluator.class,
            "evaluate",
            JavaType.TERM,
            Operator.Reads.EVERYTHING,
            Operator.Risk.THROWS,
            side);
  }

  /** Moves the integers of a sum across, so that {@code T - U < 600} is {@code T - 600 < U}. */
  private Comparison solved(Comparison order) {
    for (int side = 0; side < 2 && order.isOfIntegers(); side++) {
      Expr sum = side == 0 ? order.lesser() : order.greater();
      Expr other = side == 0 ? order.greater() : order.lesser();
      String symbol = symbolOf(sum);
      if (symbol == null || isOuter.test(sum) || (isInner.test(sum) && isOuter.test(other))) {
        continue;
      }
      Expr a = sum.operands().get(0);
      Expr b = sum.operands().get(1);
      Expr[] moved;
      if (isOuter.test(b) && isOuter.test(other)) {
        moved = new Expr[] {a, exactly(symbol.equals("+") ? "subtract" : "add", other, b)};
      } else if (isOuter.test(a) && isOuter.test(other)) {
        moved =
            symbol.equals("+")
                ? new Expr[] {b, exactly("subtract", other, a)}
                : new Expr[] {exactly("subtract", a, other), b};
      } else {
        continue;
      }
      return solved(new Comparison(moved[side], moved[1 - side], order.strict(), false));
    }
    return order;
  }

  private static @Nullable String symbolOf(Expr sum) {
    if (!(sum instanceof Expr.Apply apply)) {
      return null;
    }
    String name =
        apply.is(Operator.Kind.INFIX)
            ? apply.operator().name()
            : JavaType.of(Longs.class).equals(apply.operator().owner())
                ? Exprs.WRAPPING.get(apply.operator().name())
                : null;
    return "+".equals(name) || "-".equals(name) ? name : null;
  }

  private static Expr exactly(String method, Expr a, Expr b) {
    return library(method, JavaType.Primitive.LONG, a, b);
  }

  /** Returns a bound in which the sums that were moved across may outgrow a long. */
  static Expr unlimited(Expr bound) {
    return bound instanceof Expr.Apply sum
            && JavaType.of(ViewValues.class).equals(sum.operator().owner())
        ? library(
            sum.operator().name(),
            JavaType.OBJECT,
            sum.operands().stream()
                .map(part -> Exprs.cast(unlimited(part), JavaType.OBJECT))
                .toArray(Expr[]::new))
        : bound;
  }

  private static Expr library(String method, JavaType type, Expr... operands) {
    return Exprs.library(
        ViewValues.class, method, type, Operator.Reads.NOTHING, Operator.Risk.NONE, operands);
  }
}
