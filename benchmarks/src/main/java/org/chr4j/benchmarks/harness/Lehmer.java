package org.chr4j.benchmarks.harness;

/** The generator behind all inputs: Park and Miller's "minimal standard", started from 42. */
public final class Lehmer {
  private long state = 42;

  /** Returns the next number, from 0 to {@code bound - 1}. */
  public int next(int bound) {
    state = state * 48271 % 2147483647;
    return (int) (state % bound);
  }
}
