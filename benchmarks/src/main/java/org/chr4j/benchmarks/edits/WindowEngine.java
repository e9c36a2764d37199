package org.chr4j.benchmarks.edits;

import org.chr4j.benchmarks.edits.Window.Payment;
import org.chr4j.benchmarks.edits.window.WindowAdaptiveHandler;

/** Edits the handler of {@link Window}. */
final class WindowEngine extends HandlerEngine {
  private final WindowAdaptiveHandler handler = new WindowAdaptiveHandler();

  WindowEngine() {
    handler.onSuspectAdded(this::added);
    handler.onSuspectRemoved(this::removed);
  }

  @Override
  void batch(Runnable edits) {
    handler.batch(edits);
  }

  @Override
  void insert(Record fact) {
    handler.insertPayment((Payment) fact);
  }

  @Override
  boolean remove(Record fact) {
    return handler.removePayment((Payment) fact);
  }

  @Override
  boolean replace(Record before, Record after) {
    return handler.replacePayment((Payment) before, (Payment) after);
  }
}
