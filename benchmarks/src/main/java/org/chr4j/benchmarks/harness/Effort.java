package org.chr4j.benchmarks.harness;

/** How much time a run spends on its figures. */
public enum Effort {
  /** Figures to publish. */
  FULL,
  /** Rough figures: the real sizes, with a third of the iterations and repeats. */
  QUICK,
  /** No figures: everything once at a small size, only to see that it works. */
  SMOKE;

  /** Returns how often to do what a full run does so many times. */
  public int repeats(int full) {
    return switch (this) {
      case FULL -> full;
      case QUICK -> (full + 2) / 3;
      case SMOKE -> Math.min(full, 1);
    };
  }
}
