package org.chr4j.runtime.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The calls of listeners that are due. They are made once the call that caused them has ended. */
public final class Events {
  private final Deque<Runnable> due = new ArrayDeque<>();
  private boolean delivering;

  Events() {}

  /** A registration, which hears nothing once it is closed. */
  public class Listener {
    private boolean closed;

    /** Makes an open one. */
    public Listener() {}

    /** Queues an event whose value is taken now, since listeners may call the handler. */
    public final <T> void post(Consumer<? super T> listener, T value) {
      due.add(
          () -> {
            if (!closed) {
              listener.accept(value);
            }
          });
    }

    /** Returns whether it has been closed. */
    public final boolean isClosed() {
      return closed;
    }

    /** Ends it. */
    public final void close() {
      closed = true;
    }
  }

  /** Delivers all events even if a listener throws, and then throws the first exception. */
  void deliver() {
    if (delivering) {
      return;
    }
    delivering = true;
    RuntimeException first = null;
    try {
      for (Runnable event; (event = due.poll()) != null; ) {
        try {
          event.run();
        } catch (RuntimeException thrown) {
          if (first == null) {
            first = thrown;
          } else if (first != thrown) {
            first.addSuppressed(thrown);
          }
        }
      }
    } finally {
      delivering = false;
    }
    if (first != null) {
      throw first;
    }
  }
}
