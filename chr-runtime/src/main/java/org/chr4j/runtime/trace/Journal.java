package org.chr4j.runtime.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.chr4j.runtime.handler.Subscription;

/** The events kept so far, and those who listen for more. */
final class Journal {
  private final List<TraceEvent> events = new ArrayList<>();
  private final List<Listening> listeners = new CopyOnWriteArrayList<>();
  private List<Snapshot> initialStore = List.of();
  private int limit = Trace.DEFAULT_LIMIT;
  private boolean cut;

  void add(TraceEvent event) {
    if (isFull()) {
      cut = true;
    } else {
      events.add(event);
    }
    for (Listening listening : listeners) {
      listening.hear(event);
    }
  }

  /** Returns whether the next event would not be kept. */
  boolean isFull() {
    return cut || events.size() >= limit;
  }

  boolean isCut() {
    return cut;
  }

  /** Returns whether nobody would see an event, so that none need be made. */
  boolean isIdle() {
    return cut && listeners.isEmpty();
  }

  List<TraceEvent> events() {
    return events;
  }

  /** Returns what was stored before the first event. */
  List<Snapshot> initialStore() {
    return initialStore;
  }

  int limit() {
    return limit;
  }

  void setLimit(int newLimit) {
    limit = newLimit;
  }

  void restart(List<Snapshot> stored) {
    events.clear();
    initialStore = stored;
    cut = false;
  }

  Subscription listen(Consumer<? super TraceEvent> listener) {
    Listening listening = new Listening(listener);
    listeners.add(listening);
    return listening;
  }

  private final class Listening implements Subscription {
    private final Consumer<? super TraceEvent> listener;

    Listening(Consumer<? super TraceEvent> listener) {
      this.listener = listener;
    }

    void hear(TraceEvent event) {
      try {
        listener.accept(event);
      } catch (RuntimeException | AssertionError thrown) {
        // The engine may be in the middle of a rollback, which nothing must interrupt.
        close();
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
      }
    }

    @Override
    public void close() {
      listeners.remove(this);
    }
  }
}
