package org.chr4j.runtime.integer;

/**
 * Rations reasoning that is costly and optional: the less it has found, the more turns it sits out.
 */
final class Backoff {
  private final int longestPause;
  private int pause;
  private int waiting;

  Backoff(int longestPause) {
    this.longestPause = longestPause;
  }

  /** Takes a turn; returns whether to use it. */
  boolean isDue() {
    if (waiting > 0) {
      waiting--;
      return false;
    }
    return true;
  }

  void note(boolean useful) {
    pause = useful ? pause / 4 : Math.min(4 * longestPause, pause + 1 + pause / 8);
    waiting = pause / 4;
  }
}
