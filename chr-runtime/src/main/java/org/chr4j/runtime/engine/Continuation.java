package org.chr4j.runtime.engine;

import org.jspecify.annotations.Nullable;

/** The tasks still to do, first to last. Choice points share tails of this list. */
public final class Continuation {
  final Task task;

  /** Set once, when the Java stack has finished unwinding. */
  @Nullable Continuation rest;

  /** Puts a task before others. */
  public Continuation(Task task, @Nullable Continuation rest) {
    this.task = task;
    this.rest = rest;
  }
}
