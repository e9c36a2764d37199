package org.chr4j.runtime.engine;

/** What a matcher tells the constraint that is trying it. */
public final class Signal {
  /** The active constraint is still there: try its next occurrence. */
  public static final int NEXT = 0;

  /** The active constraint is gone and all work is done. */
  public static final int DONE = 1;

  /** The Java stack is unwinding, for a failure, a choice or its depth. */
  public static final int UNWIND = 2;

  /** The active constraint is gone and the body's last goal is another of its kind: loop. */
  public static final int AGAIN = 3;

  private Signal() {}
}
