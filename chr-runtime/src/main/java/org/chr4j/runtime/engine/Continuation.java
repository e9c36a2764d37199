package org.chr4j.runtime.engine;

import org.jspecify.annotations.Nullable;

/**
 * A task that is also a link in the list of those still to do, so it can be suspended only once.
 * Choice points share tails of this list. A matcher's frames are of this kind.
 */
public abstract class Continuation extends Task {
  /** Set once, when the Java stack has finished unwinding. */
  @Nullable Continuation rest;

  protected Continuation() {}

  /** Puts any task before others. */
  public static Continuation of(Task task, @Nullable Continuation rest) {
    Continuation link = new Link(task);
    link.rest = rest;
    return link;
  }

  private static final class Link extends Continuation {
    private final Task task;

    Link(Task task) {
      this.task = task;
    }

    @Override
    public boolean run(Engine engine) {
      return task.run(engine);
    }

    @Override
    public boolean isSpent() {
      return task.isSpent();
    }
  }
}
