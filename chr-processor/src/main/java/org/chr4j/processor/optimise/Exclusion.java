package org.chr4j.processor.optimise;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Step;
import org.jspecify.annotations.Nullable;

/**
 * Decides that no constraint can match at both of two occurrences, from the constants in their
 * heads and the comparisons of integer arguments in their guards.
 */
final class Exclusion {
  /** Stands for the number 0 where a position is expected. */
  private static final int ZERO = -1;

  /** An argument, or zero, plus a constant. */
  private record Operand(int position, BigInteger offset) {}

  /** {@code left - right <= most}, of two positions. */
  private record Bound(int left, int right, BigInteger most) {
    boolean contradicts(Bound other) {
      return left == other.right && right == other.left && most.add(other.most).signum() < 0;
    }
  }

  private final Head head;
  private final List<Bound> bounds = new ArrayList<>();

  private Exclusion(Occurrence occurrence) {
    head = occurrence.active();
    for (int i = 0; i < head.arguments().size(); i++) {
      if (head.symbol().type(i).isInteger()
          && head.arguments().get(i).bare() instanceof Pattern.Same same) {
        compare(new Operand(i, BigInteger.ZERO), "==", operand(same.value()));
      }
    }
    for (Step step : occurrence.rule().guardSteps()) {
      if (step instanceof Step.Test test
          && test.condition() instanceof Expr.Apply relation
          && (relation.is(Operator.Kind.INFIX) || relation.is(Operator.Kind.EQUAL))) {
        List<Expr> sides = relation.operands();
        compare(operand(sides.get(0)), relation.operator().name(), operand(sides.get(1)));
      }
    }
  }

  static boolean holds(Occurrence one, Occurrence other) {
    List<Bound> others = new Exclusion(other).bounds;
    return new Exclusion(one)
        .bounds.stream().anyMatch(bound -> others.stream().anyMatch(bound::contradicts));
  }

  private void compare(@Nullable Operand a, String relation, @Nullable Operand b) {
    if (a == null || b == null) {
      return;
    }
    boolean strict = relation.equals("<") || relation.equals(">");
    BigInteger slack = strict ? BigInteger.ONE.negate() : BigInteger.ZERO;
    if (Set.of("<", "<=", "==").contains(relation)) {
      bounds.add(new Bound(a.position, b.position, b.offset.subtract(a.offset).add(slack)));
    }
    if (Set.of(">", ">=", "==").contains(relation)) {
      bounds.add(new Bound(b.position, a.position, a.offset.subtract(b.offset).add(slack)));
    }
  }

  private @Nullable Operand operand(Expr value) {
    Expr bare = Exprs.unwidened(value);
    if (!bare.type().isInteger()) {
      return null;
    }
    if (bare instanceof Expr.Value literal && literal.value() instanceof Long number) {
      return new Operand(ZERO, BigInteger.valueOf(number));
    }
    int position = bare instanceof Expr.Read read ? head.positionOf(read.local()) : -1;
    return position < 0 || !head.symbol().type(position).isInteger()
        ? null
        : new Operand(position, BigInteger.ZERO);
  }
}
