package org.chr4j.runtime.term;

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
