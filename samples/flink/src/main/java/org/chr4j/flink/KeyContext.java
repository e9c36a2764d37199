package org.chr4j.flink;

import org.chr4j.runtime.term.Var;

/**
 * What {@link KeyedRules} and its listeners can do for the key whose event or timer is being told.
 * What they emit, set or drop takes effect only if that succeeds.
 *
 * @param <K> the keys
 * @param <O> what the listeners emit
 */
public interface KeyContext<K, O> {
  /** Returns the key. */
  K key();

  /** Returns the time of the event or timer; {@code Long.MIN_VALUE} if the event has none. */
  long timestamp();

  /** Adds a value to the output stream, with the {@link #timestamp}. */
  void emit(O value);

  /**
   * Asks for a call of {@link KeyedRules#tellTime} when the watermark reaches a time. A key has at
   * most one timer for each time, which comes after the waiting events of that time.
   */
  void setTimer(long time);

  /**
   * Returns the handler's variable of a name, which is made on first use. A restore finds it by
   * that name, so give the name to no other variable.
   */
  Var variable(String name);

  /** Frees the key's handler and its timers. The key's next event starts a new handler. */
  void dropHandler();
}
