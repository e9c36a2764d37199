package org.chr4j.benchmarks.harness;

/**
 * Warms the heap. The first touch of a page is a fault, which on a virtual machine can cost more
 * than the work that fills it, and a goal that allocates little would still be paying for those
 * long after its code is compiled.
 */
final class Heap {
  private static final int CHUNK = 16 << 10;
  private static final int TIMES_OVER = 2;

  private static long touched;

  /** Keeps the allocations from being optimised away. */
  static volatile byte[] sink = {};

  private Heap() {}

  /** Allocates garbage until the heap, at whatever size it grows to, has been used over. */
  static void touch() {
    Runtime runtime = Runtime.getRuntime();
    while (touched < runtime.totalMemory()) {
      touched = runtime.totalMemory();
      for (long done = 0; done < TIMES_OVER * touched; done += CHUNK) {
        sink = new byte[CHUNK];
      }
    }
  }
}
