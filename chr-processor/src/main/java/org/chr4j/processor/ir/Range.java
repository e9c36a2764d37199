package org.chr4j.processor.ir;

import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * The part of a long chain that a loop visits, in the order of a rank. The bounds are inclusive,
 * and are {@code long}s or, like the rank, {@code Comparable}s; if one cannot be computed, the loop
 * takes the whole chain.
 *
 * @param leastReach a bound on the ordering's second value
 * @param olderThan an age from which on no constraint counts towards a long chain
 */
public record Range(
    Ordering ordering,
    Expr low,
    Expr high,
    Expr leastReach,
    boolean ascending,
    @Nullable Expr olderThan) {
  public static final Expr LOWEST = Exprs.integer(Long.MIN_VALUE, JavaType.Primitive.LONG);
  public static final Expr HIGHEST = Exprs.integer(Long.MAX_VALUE, JavaType.Primitive.LONG);

  /** An ordered index: the constraints that agree on some keys, sorted by an expression. */
  public record Ordering(Symbol symbol, List<Expr> keys, Expr rank, @Nullable Expr reach) {}

  public List<Expr> bounds() {
    return List.of(low, high, leastReach);
  }

  /** Returns whether a bound is the given extreme, or the null that stands for it among objects. */
  public static boolean isOpen(Expr bound, Expr extreme) {
    return bound.equals(extreme) || bound.is(Operator.Kind.NULL);
  }
}
