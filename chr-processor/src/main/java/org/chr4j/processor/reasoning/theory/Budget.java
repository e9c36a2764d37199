package org.chr4j.processor.reasoning.theory;

/** Bounds the firings of a search, and the matching between them, which can cost far more. */
public final class Budget {
  private static final int WORK_PER_STEP = 100;

  private final long bound;
  private long steps;
  private long work;

  /** Allows a number of firings. */
  public Budget(long bound) {
    this.bound = bound;
  }

  /** Counts one firing. */
  public void step() {
    steps++;
    work(1);
  }

  /** Counts attempts to match, or constraints copied. */
  public void work(int amount) {
    work += amount;
    if (isSpent()) {
      throw new Undecidable("the bound of " + bound + " steps was reached");
    }
  }

  /** Counts what another budget has spent. The next step notices if that was too much. */
  public void absorb(Budget other) {
    steps += other.steps;
    work += other.work;
  }

  /** Returns whether the bound has been passed. */
  public boolean isSpent() {
    return Math.max(steps, work / WORK_PER_STEP) > bound;
  }
}
