package org.chr4j.runtime.store;

import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;

/** Maps the values that an {@link OrderedIndex} sorts by to {@code long}s in the same order. */
public final class Ranks {
  private Ranks() {}

  /** Ranks a float. The two zeros tie, and NaN has no rank. */
  public static long of(double value) {
    if (Double.isNaN(value)) {
      throw Unranked.INSTANCE;
    }
    long bits = Double.doubleToLongBits(value + 0.0);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /** Returns a float that no {@code x} exceeds for which {@code x - from <= distance}. */
  public static double above(double from, double distance) {
    return Math.nextUp(from + Math.nextUp(distance));
  }

  /** Returns a float that no {@code x} is below for which {@code from - x <= distance}. */
  public static double below(double from, double distance) {
    return Math.nextDown(from - Math.nextUp(distance));
  }

  /** Ranks an integer; any other term has no rank. */
  public static long of(Term term) {
    if (term instanceof Int integer) {
      return integer.value();
    }
    throw Unranked.INSTANCE;
  }

  /** Ranks a term under the present bindings, for a bound. */
  public static long ofValue(Term term) {
    return of(term.deref());
  }

  /** Returns a term of a key, if no binding can change it. */
  public static Term fixed(Term term) {
    if (Cells.occurIn(term)) {
      throw Unranked.INSTANCE;
    }
    return term;
  }

  /** Always caught, and so without a stack trace. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final class Unranked extends RuntimeException {
    private static final long serialVersionUID = 1L;
    static final Unranked INSTANCE = new Unranked();

    private Unranked() {
      super(null, null, false, false);
    }
  }
}
