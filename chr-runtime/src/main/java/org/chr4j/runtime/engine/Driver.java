package org.chr4j.runtime.engine;

import org.jspecify.annotations.Nullable;

/** Runs a continuation from the bottom of the Java stack, and takes in what spills from it. */
public class Driver {
  protected final Engine engine;
  protected @Nullable Continuation pending;

  /** Prepares to run the tasks after those that have spilled so far. */
  public Driver(Engine engine, @Nullable Continuation pending) {
    this.engine = engine;
    this.pending = pending;
  }

  /** Returns the first frame of a class among the tasks that are still to do, or null. */
  protected final <T> @Nullable T nearest(Class<T> type) {
    Continuation frame = pending;
    while (frame != null && !type.isInstance(frame)) {
      frame = frame.rest;
    }
    return type.cast(frame);
  }

  /** Returns the tasks that follow a frame. */
  protected static @Nullable Continuation after(Continuation frame) {
    return frame.rest;
  }

  /** Returns true when nothing is left to do, and false at a failure or a choice. */
  public final boolean drive() {
    while (true) {
      pending = engine.takeSpilled(pending);
      if (engine.isHalted()) {
        return false;
      }
      Continuation task;
      do {
        if (pending == null) {
          return true;
        }
        task = pending;
        pending = pending.rest;
      } while (task.run(engine));
    }
  }
}
