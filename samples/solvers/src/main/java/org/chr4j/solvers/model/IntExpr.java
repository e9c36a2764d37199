package org.chr4j.solvers.model;

import java.util.List;
import org.chr4j.runtime.integer.Sum;
import org.chr4j.runtime.smchr.Formula;

/**
 * A linear expression over the variables of one {@link IntModel}. Immutable. Comparing two gives a
 * {@link Formula}, which may be negated and combined before it is added to the model.
 *
 * <p>An operation throws {@link ArithmeticException} if the sizes of the result's terms could add
 * up to more than {@link IntModel#LIMIT}. An expression that could be built never overflows.
 */
public sealed class IntExpr permits IntVar {
  final IntModel model;
  final Sum sum;

  IntExpr(IntModel model, Sum sum) {
    this.model = model;
    this.sum = sum;
  }

  /** Returns the sum. */
  public final IntExpr plus(IntExpr other) {
    return model.sum(List.of(this, other));
  }

  /** Returns the sum. */
  public final IntExpr plus(long constant) {
    return plus(model.constant(constant));
  }

  /** Returns the difference. */
  public final IntExpr minus(IntExpr other) {
    return plus(other.times(-1));
  }

  /** Returns the difference. */
  public final IntExpr minus(long constant) {
    return minus(model.constant(constant));
  }

  /** Returns the multiple. */
  public final IntExpr times(long factor) {
    return model.checked(() -> sum.times(factor), () -> factor + " times " + this);
  }

  /** Returns the product, as a new unknown of the model. */
  public final IntExpr times(IntExpr other) {
    return model.product(this, other);
  }

  /** Returns the formula that this equals the other. */
  public final Formula eq(IntExpr other) {
    return model.zero(sum.minus(model.own(other)));
  }

  /** Returns the formula that this equals the constant. */
  public final Formula eq(long constant) {
    return eq(comparable(constant));
  }

  /** Returns the formula that this differs from the other. */
  public final Formula ne(IntExpr other) {
    return eq(other).not();
  }

  /** Returns the formula that this differs from the constant. */
  public final Formula ne(long constant) {
    return ne(comparable(constant));
  }

  /** Returns the formula that this is at least the other. */
  public final Formula ge(IntExpr other) {
    return model.notPositive(model.own(other).minus(sum));
  }

  /** Returns the formula that this is at least the constant. */
  public final Formula ge(long constant) {
    return ge(comparable(constant));
  }

  /** Returns the formula that this is at most the other. */
  public final Formula le(IntExpr other) {
    return model.notPositive(sum.minus(model.own(other)));
  }

  /** Returns the formula that this is at most the constant. */
  public final Formula le(long constant) {
    return le(comparable(constant));
  }

  /** Returns the formula that this is greater than the other. */
  public final Formula gt(IntExpr other) {
    return le(other).not();
  }

  /** Returns the formula that this is greater than the constant. */
  public final Formula gt(long constant) {
    return gt(comparable(constant));
  }

  /** Returns the formula that this is less than the other. */
  public final Formula lt(IntExpr other) {
    return ge(other).not();
  }

  /** Returns the formula that this is less than the constant. */
  public final Formula lt(long constant) {
    return lt(comparable(constant));
  }

  /** Returns the least value that the ranges of its variables allow. */
  public final long min() {
    return sum.min();
  }

  /** Returns the greatest value that the ranges of its variables allow. */
  public final long max() {
    return sum.max();
  }

  /** Returns the expression as text, such as {@code 2*x - y + 1}. */
  @Override
  public final String toString() {
    return sum.toString();
  }

  /** All constants on one side of the range compare alike, so any long will do. */
  private IntExpr comparable(long constant) {
    return new IntExpr(model, Sum.of(Math.max(min() - 1, Math.min(max() + 1, constant))));
  }
}
