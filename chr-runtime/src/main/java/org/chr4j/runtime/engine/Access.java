package org.chr4j.runtime.engine;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a context to one thread and one call at a time. */
public final class Access {
  private static final long NOBODY = -1;

  private final AtomicLong user = new AtomicLong(NOBODY);

  /** Whether the running call is waiting for user code that may look at the store. */
  private boolean lent;

  Access() {}

  /** Starts a call that changes the context. */
  public void enter() {
    if (!user.compareAndSet(NOBODY, Thread.currentThread().getId())) {
      throw refusal();
    }
  }

  /** Ends the call that {@link #enter} started. */
  public void leave() {
    user.lazySet(NOBODY);
  }

  /** Starts a call that leaves the context as it is; returns whether it is inside another. */
  public boolean enterToRead() {
    if (isMine() && lent) {
      lent = false;
      return true;
    }
    enter();
    return false;
  }

  /** Ends the call that {@link #enterToRead} started. */
  public void leaveAfterReading(boolean nested) {
    if (nested) {
      lent = true;
    } else {
      leave();
    }
  }

  /** Runs user code from within a call, and lets it read the store. */
  public <T extends @Nullable Object> T lend(Supplier<T> userCode) {
    lent = true;
    try {
      return userCode.get();
    } finally {
      lent = false;
    }
  }

  private boolean isMine() {
    return user.get() == Thread.currentThread().getId();
  }

  private IllegalStateException refusal() {
    if (!isMine()) {
      return new IllegalStateException(
          "the handler is in use by another thread; it serves one thread at a time");
    }
    return new IllegalStateException(
        lent
            ? "a callback may read its handler but not change it"
            : "a Java method that a rule calls must not call back into the handler");
  }
}
