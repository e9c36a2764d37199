package org.chr4j.runtime.view;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Turns what rules compute into keys and ranks, and puts values in order. */
public final class ViewValues {
  /** Stands for a value that could not be computed, and equals no other. */
  static final Object UNKNOWN = new Object();

  /** A term without variables, which equals another however a cycle in it is written. */
  private record Ground(Term term) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ground ground && Terms.identical(term, ground.term);
    }

    @Override
    public int hashCode() {
      return Terms.hash(term);
    }
  }

  private ViewValues() {}

  /** Returns a key for a term under the present bindings, which later ones do not change. */
  public static Object key(Term term) {
    Term value = Terms.resolve(term);
    return value instanceof Compound && value.isGround() ? new Ground(value) : value;
  }

  /** Returns a key of several parts. */
  public static Object key(@Nullable Object[] parts) {
    return Arrays.asList(parts);
  }

  /** Returns one of the values that a filter is given. */
  public static @Nullable Object at(@Nullable Object[] values, int index) {
    return values[index];
  }

  /** Returns whether a rank has a place in the order, as all but NaN have. */
  public static boolean isOrdered(Object rank) {
    return !(rank instanceof Double number && number.isNaN())
        && !(rank instanceof Real real && Double.isNaN(real.value()));
  }

  /** Adds two integers for a bound, which is a {@code BigInteger} if it is beyond all longs. */
  public static Object add(Object a, Object b) {
    return isSmall(a) && isSmall(b)
        ? (Object) (((Number) a).longValue() + ((Number) b).longValue())
        : narrowed(big(a).add(big(b)));
  }

  /** Subtracts in the same way. */
  public static Object subtract(Object a, Object b) {
    return isSmall(a) && isSmall(b)
        ? (Object) (((Number) a).longValue() - ((Number) b).longValue())
        : narrowed(big(a).subtract(big(b)));
  }

  private static boolean isSmall(Object integer) {
    long value = ((Number) integer).longValue();
    return !(integer instanceof BigInteger) && value << 1 >> 1 == value;
  }

  private static BigInteger big(Object integer) {
    return integer instanceof BigInteger big
        ? big
        : BigInteger.valueOf(((Number) integer).longValue());
  }

  private static Object narrowed(BigInteger integer) {
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer;
  }

  /** Compares as a guard does. */
  static int compareRanks(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    } else if (a instanceof Long || b instanceof Long) {
      return big(a).compareTo(big(b));
    } else if (a instanceof Double x) {
      return Double.compare(x + 0.0, (Double) b + 0.0);
    } else if (a instanceof Term x) {
      return Numbers.less(x, (Term) b) ? -1 : Numbers.less((Term) b, x) ? 1 : 0;
    }
    return naturally(a, b);
  }

  /** Compares so that as few values as possible tie, lest a result depend on its history. */
  static int compare(Object a, Object b) {
    if (a instanceof Term x) {
      return Terms.compare(x, (Term) b);
    }
    int order = naturally(a, b);
    return order == 0 && a instanceof BigDecimal x
        ? Integer.compare(x.scale(), ((BigDecimal) b).scale())
        : order;
  }

  /** Returns whether a reader would see no difference between two results. */
  static boolean areSame(@Nullable Object a, @Nullable Object b) {
    return a != UNKNOWN
        && (a instanceof Compound x && b instanceof Compound y
            ? key(x).equals(key(y))
            : Objects.equals(a, b));
  }

  @SuppressWarnings("unchecked")
  private static int naturally(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }
}
