package org.chr4j.runtime.store;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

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
    return Math.nextUp(finite(from) + Math.nextUp(distance));
  }

  /** Returns a float that no {@code x} is below for which {@code from - x <= distance}. */
  public static double below(double from, double distance) {
    return Math.nextDown(finite(from) - Math.nextUp(distance));
  }

  /** An infinity gives no bound: its difference from another is an error that must not be lost. */
  private static double finite(double from) {
    return Double.isInfinite(from) ? Double.NaN : from;
  }

  /**
   * Ranks a {@code Comparable} so that a lesser one never ranks higher. Decimals, times and enums
   * are told apart, and all other values tie.
   */
  public static long roughly(@Nullable Object value) {
    if (value instanceof BigDecimal || value instanceof BigInteger) {
      return of(((Number) value).doubleValue());
    } else if (value instanceof ChronoLocalDate date) {
      return date.toEpochDay();
    } else if (value instanceof LocalTime time) {
      return time.toNanoOfDay();
    } else if (value instanceof Duration duration) {
      return of(duration.getSeconds() + duration.getNano() / 1e9);
    } else if (value instanceof ChronoLocalDateTime<?> time) {
      return roughly(time.toInstant(ZoneOffset.UTC));
    } else if (value instanceof TemporalAccessor time
        && time.isSupported(ChronoField.INSTANT_SECONDS)) {
      return of(
          time.getLong(ChronoField.INSTANT_SECONDS) + time.get(ChronoField.NANO_OF_SECOND) / 1e9);
    }
    return value instanceof Enum<?> constant ? constant.ordinal() : 0;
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
