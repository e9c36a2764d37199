package org.chr4j.runtime.view;

import java.math.BigInteger;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Adds integers and floats exactly, and rounds or overflows only at the end, so that the order in
 * which they came and went does not show. A summary is a {@code Long} for as long as it can be.
 */
final class NumberSum extends Fold.Merging {
  private static final int MANTISSA_BITS = 52;

  /** Two more than a double has, which is enough to round. */
  private static final int ROUNDING_BITS = MANTISSA_BITS + 3;

  /** The finite part is {@code digits * 2^exponent}; the others count values of their kind. */
  private record Exact(BigInteger digits, int exponent, int floats, int rising, int falling) {
    static Exact of(Object summary) {
      return summary instanceof Exact exact
          ? exact
          : new Exact(BigInteger.valueOf((Long) summary), 0, 0, 0, 0);
    }

    /** NaN counts as both infinities, whose sum it is. */
    static Exact of(double value) {
      if (!Double.isFinite(value)) {
        return new Exact(BigInteger.ZERO, 0, 1, value < 0 ? 0 : 1, value > 0 ? 0 : 1);
      }
      int exponent = value == 0 ? 0 : Math.getExponent(value) - MANTISSA_BITS;
      return new Exact(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent, 1, 0, 0);
    }

    Object plus(Exact other, int sign) {
      int least = Math.min(exponent, other.exponent);
      BigInteger own = digits.shiftLeft(exponent - least);
      BigInteger added = other.digits.shiftLeft(other.exponent - least);
      BigInteger sum = sign > 0 ? own.add(added) : own.subtract(added);
      int count = floats + sign * other.floats;
      int zeros = count == 0 ? -least : Math.max(0, sum.getLowestSetBit());
      sum = sum.shiftRight(zeros);
      return count == 0 && sum.bitLength() < Long.SIZE
          ? (Object) sum.longValue()
          : new Exact(
              sum,
              least + zeros,
              count,
              rising + sign * other.rising,
              falling + sign * other.falling);
    }

    double dividedBy(int count) {
      if (rising + falling > 0) {
        return falling == 0
            ? Double.POSITIVE_INFINITY
            : rising == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
      }
      int shift = ROUNDING_BITS + Integer.SIZE;
      BigInteger[] parts =
          digits.abs().shiftLeft(shift).divideAndRemainder(BigInteger.valueOf(count));
      int dropped = Math.max(0, parts[0].bitLength() - ROUNDING_BITS);
      boolean inexact = parts[1].signum() != 0 || parts[0].getLowestSetBit() < dropped;
      long kept = parts[0].shiftRight(dropped).longValue() | (inexact ? 1 : 0);
      double result = Math.scalb((double) (digits.signum() * kept), exponent - shift + dropped);
      if (Double.isInfinite(result)) {
        throw PrologException.evaluation(
            "float_overflow", "float overflow: the sum is too large for a double");
      }
      return result;
    }
  }

  private final Class<?> type;
  private final boolean averages;

  NumberSum(Class<?> type, boolean averages) {
    this.type = type;
    this.averages = averages;
  }

  @Override
  Object empty() {
    return 0L;
  }

  @Override
  Object of(Object value) {
    if (value instanceof Long) {
      return value;
    } else if (value instanceof Int integer) {
      return integer.value();
    } else if (value instanceof BigInt big) {
      return new Exact(big.value(), 0, 0, 0, 0);
    }
    double number = value instanceof Real real ? real.value() : (Double) value;
    return Exact.of(number);
  }

  @Override
  Object merge(Object a, Object b) {
    return add(a, b, 1);
  }

  @Override
  Object minus(Object summary, Object value) {
    return add(summary, of(value), -1);
  }

  @Override
  @Nullable Object result(Object summary, int size) {
    if (averages) {
      return size == 0 ? null : Exact.of(summary).dividedBy(size);
    } else if (type == Double.class) {
      return Exact.of(summary).dividedBy(1);
    } else if (summary instanceof Long sum) {
      return type == Long.class ? sum : Terms.of(sum.longValue());
    }
    Exact exact = (Exact) summary;
    if (type == Long.class) {
      throw new EvaluationException(
          "integer overflow: the sum " + exact.digits() + " does not fit in a long");
    }
    return exact.floats() > 0 ? Terms.of(exact.dividedBy(1)) : Terms.of(exact.digits());
  }

  private static Object add(Object a, Object b, int sign) {
    if (a instanceof Long x && b instanceof Long y && isSmall(x) && isSmall(y)) {
      return x + sign * y;
    }
    return Exact.of(a).plus(Exact.of(b), sign);
  }

  private static boolean isSmall(long value) {
    return value << 1 >> 1 == value;
  }
}
