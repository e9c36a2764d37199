package org.chr4j.runtime.sat;

/**
 * Restarts after conflicts counted by the Luby sequence 1 1 2 1 1 2 4 ..., which is within a
 * logarithmic factor of the best schedule when nothing is known about the problem.
 */
final class Restarts {
  private static final int UNIT = 100;

  long count;
  private long block = 1;
  private long run = 1;
  private long remaining = UNIT;

  void noteConflict() {
    remaining--;
  }

  /** Returns whether it is time to restart, and if so moves on in the sequence. */
  boolean takeIfDue() {
    if (remaining > 0) {
      return false;
    }
    // Knuth's reluctant doubling.
    if ((block & -block) == run) {
      block++;
      run = 1;
    } else {
      run *= 2;
    }
    remaining = run * UNIT;
    count++;
    return true;
  }
}
