package org.chr4j.runtime.term;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A string, written in double quotes. It differs from the atom with the same characters. */
public final class Text extends Term {
  private final String value;

  private Text(String value) {
    this.value = value;
  }

  /** Returns the term for this string. */
  public static Text of(String value) {
    return new Text(Objects.requireNonNull(value, "a string in a term is null"));
  }

  /** Returns the string. */
  public String value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && value.equals(text.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
