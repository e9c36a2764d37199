package org.chr4j.runtime.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A Java object as an atomic term, compared with its {@code equals}; made by {@link
 * Terms#of(Object)}. The object must not change while it is in a term.
 */
public final class JavaObject extends Term {
  private final Object value;

  JavaObject(Object value) {
    this.value = value;
  }

  /**
   * For generated code and saved states: returns a term from which the value comes back in its own
   * class. {@link Terms#of(Object)} makes one term of an {@code Integer} and a {@code Long}.
   */
  public static Term exactly(Object value) {
    boolean comesBack =
        value instanceof Long
            || value instanceof Double
            || value instanceof String
            || (value instanceof BigInteger big && big.bitLength() >= Long.SIZE);
    return comesBack ? JavaValues.toTerm(value) : new JavaObject(value);
  }

  /** Returns the object. */
  public Object value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaObject object && value.equals(object.value);
  }

  @Override
  public int hashCode() {
    // An enum constant's own hash differs from run to run.
    return value instanceof Enum<?> constant ? constant.name().hashCode() : value.hashCode();
  }
}
