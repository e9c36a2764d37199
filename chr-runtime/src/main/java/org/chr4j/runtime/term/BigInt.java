package org.chr4j.runtime.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer outside the range of {@code long}; made by {@link Terms#of(BigInteger)}. */
public final class BigInt extends Term {
  private final BigInteger value;

  BigInt(BigInteger value) {
    this.value = value;
  }

  /** Returns the integer. */
  public BigInteger value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt big && value.equals(big.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
