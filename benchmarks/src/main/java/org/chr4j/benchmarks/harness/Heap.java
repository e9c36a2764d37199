package org.chr4j.benchmarks.harness;

/**
 * Warms the heap. The first touch of a page is a fault, which on a virtual machine can cost more
 * than the work that fills it, and a goal that allocates little would still be paying for those
 * long after its code is compiled.
 */
final class Heap {
  private static final int CHUNK = 16 << 10;
  private static final int TIMES_OVER = 4;

  /** Keeps the allocations from being optimised away. */
  static volatile byte[] sink = {};

  private Heap() {}

  /**
   * Allocates garbage until the heap, at whatever size it grows to, has been used several times.
   */
  static void touch() {
    Runtime runtime = Runtime.getRuntime();
    for (long done = 0; done < TIMES_OVER * runtime.totalMemory(); done += CHUNK) {
      sink = new byte[CHUNK];
    }
  }
}
