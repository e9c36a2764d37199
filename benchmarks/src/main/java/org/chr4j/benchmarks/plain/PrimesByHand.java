package org.chr4j.benchmarks.plain;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** The divisions of {@link Primes}: each newcomer is tried against the whole store, both ways. */
record PrimesByHand(int limit) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    return number -> Round.of(this::sumOfPrimes);
  }

  private long sumOfPrimes() {
    int[] store = new int[limit];
    int size = 0;
    for (int candidate = limit; candidate > 1; candidate--) {
      if (!hasDivisor(candidate, store, size)) {
        size = removeMultiples(candidate, store, size);
        store[size++] = candidate;
      }
    }
    return Arrays.stream(store, 0, size).asLongStream().sum();
  }

  private static boolean hasDivisor(int candidate, int[] store, int size) {
    for (int i = 0; i < size; i++) {
      if (candidate % store[i] == 0) {
        return true;
      }
    }
    return false;
  }

  private static int removeMultiples(int candidate, int[] store, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (store[i] % candidate != 0) {
        store[kept++] = store[i];
      }
    }
    return kept;
  }
}
