package org.chr4j.runtime.term;

import org.jspecify.annotations.Nullable;

/** An integer in the range of {@code long}. */
public final class Int extends Term {
  private static final int LOWEST_CACHED = -128;
  private static final int HIGHEST_CACHED = 1023;
  private static final Int[] CACHE = new Int[HIGHEST_CACHED - LOWEST_CACHED + 1];

  static {
    for (int i = 0; i < CACHE.length; i++) {
      CACHE[i] = new Int(i + LOWEST_CACHED);
    }
  }

  private final long value;

  private Int(long value) {
    this.value = value;
  }

  /** Returns the term for this integer. */
  public static Int of(long value) {
    return value >= LOWEST_CACHED && value <= HIGHEST_CACHED
        ? CACHE[(int) value - LOWEST_CACHED]
        : new Int(value);
  }

  /** Returns the integer. */
  public long value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int integer && value == integer.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }
}
