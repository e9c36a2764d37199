package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.store.Ranks;
import org.jspecify.annotations.Nullable;

/** Solves the comparisons in a loop for a value of its constraint. */
final class Bounds {
  /** {@code rank >= value} if it is a lower one, and otherwise {@code rank <= value}. */
  record Bound(Expr rank, Expr value, boolean lower) {}

  final List<Bound> all = new ArrayList<>();

  private final Operands operands;

  Bounds(Operands operands) {
    this.operands = operands;
  }

  /** Takes a comparison of numbers, and returns whether all of it has become bounds. */
  boolean add(Expr lesser, Expr greater, boolean strict) {
    List<Expr> objects = Comparison.byCompareTo(lesser, greater);
    if (objects != null) {
      return addObjects(objects.get(0), objects.get(1));
    }
    List<FloatDifferences.AtMost> solved =
        FloatDifferences.solve(lesser, greater, Operands::readsNode);
    if (!solved.isEmpty()) {
      return solved.stream().allMatch(one -> add(one.lesser(), one.greater(), false));
    }
    Expr signed = absolute(lesser);
    if (signed != null) {
      Sum inner = Sum.of(signed, Exprs.integer(0, JavaType.Primitive.LONG));
      return add(inner.exact(), greater, strict) && add(inner.negated().exact(), greater, strict);
    }
    // It must be at most zero.
    Sum sum = Sum.of(ranked(lesser), ranked(greater));
    boolean lower = sum.filter(Operands::readsNode).added().isEmpty();
    Sum own = (lower ? sum.negated() : sum).filter(Operands::readsNode);
    Sum rest = (lower ? sum : sum.negated()).filter(part -> !Operands.readsNode(part));
    Expr value = (strict ? rest.plus(lower ? 1 : -1) : rest).exact();
    Expr rank =
        own.exact()
            .rewrite(
                part ->
                    part.type().isInteger() && Operands.termBehind(part) instanceof Expr.Apply term
                        ? Sum.of(term, Exprs.integer(0, JavaType.Primitive.LONG)).added().get(0)
                        : part);
    return own.size() > 0
        && operands.isOwn(rank)
        && operands.isKnown(value)
        && all.add(new Bound(rank, value, lower));
  }

  /** Takes the natural order of two objects. */
  boolean addObjects(Expr lesser, Expr greater) {
    boolean lower = Operands.readsNode(greater);
    Expr rank = Exprs.unrequired(lower ? greater : lesser);
    Expr value = lower ? lesser : greater;
    return operands.isOwn(rank)
        && operands.isKnown(value)
        && all.add(new Bound(rank, value, lower));
  }

  /** Returns the integer of which an expression is the absolute value, or null. */
  static @Nullable Expr absolute(Expr value) {
    return value instanceof Expr.Apply apply
            && (apply.operator().is(Longs.class, "abs")
                || apply.operator().is(Numbers.class, "abs"))
        ? apply.operands().get(0)
        : null;
  }

  private static Expr ranked(Expr number) {
    return number.type() == JavaType.Primitive.DOUBLE
        ? Exprs.library(
            Ranks.class,
            "of",
            JavaType.Primitive.LONG,
            Operator.Reads.NOTHING,
            Operator.Risk.THROWS,
            number)
        : number;
  }
}
