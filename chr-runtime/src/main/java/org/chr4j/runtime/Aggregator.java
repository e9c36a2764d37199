package org.chr4j.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An aggregate of your own. A public static method of the annotated class that takes nothing and
 * returns a new one makes it available to rules, under the method's name.
 *
 * <p>A handler makes as many as it needs. The result must depend only on the values that are in it,
 * not on the order in which they came and went.
 *
 * @param <T> the type of the values
 * @param <R> the type of the result
 */
public interface Aggregator<T, R> {
  /** Takes in a value, which may equal one that is already there. */
  void add(T value);

  /** Takes out a value that was added. */
  void remove(T value);

  /**
   * Returns an immutable result with a sound {@code equals}, or null if the rule is not to match.
   */
  @Nullable R result();
}
