package org.chr4j.runtime.term;

import org.jspecify.annotations.Nullable;

/** A floating-point number. As terms, 0.0 and -0.0 differ, and NaN is equal to itself. */
public final class Real extends Term {
  private final double value;

  private Real(double value) {
    this.value = value;
  }

  /** Returns the term for this double. */
  public static Real of(double value) {
    return new Real(value);
  }

  /** Returns the double. */
  public double value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real real
        && Double.doubleToLongBits(value) == Double.doubleToLongBits(real.value);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }
}
