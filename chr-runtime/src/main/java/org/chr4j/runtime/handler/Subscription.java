package org.chr4j.runtime.handler;

/** A listener's registration. */
public interface Subscription extends AutoCloseable {
  /** Stops the listener from being called. */
  @Override
  void close();
}
