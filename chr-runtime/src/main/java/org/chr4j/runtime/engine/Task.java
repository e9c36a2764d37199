package org.chr4j.runtime.engine;

/** Work for later. A task does not change once it is handed over, so it can run many times. */
public abstract class Task {
  protected Task() {}

  /** Does the work; returns false if the Java stack is unwinding. */
  public abstract boolean run(Engine engine);

  /** Runs one of its alternatives, counted from 0, if it was handed over as a choice. */
  public boolean run(Engine engine, int alternative) {
    return run(engine);
  }

  /** Returns whether running it would do nothing, now and from now on. */
  public boolean isSpent() {
    return false;
  }
}
