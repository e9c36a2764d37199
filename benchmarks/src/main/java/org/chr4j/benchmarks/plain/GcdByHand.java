package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** The subtractions of {@link Gcd}, one by one. */
record GcdByHand(long large) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      long[] gcd = new long[1];
      return new Round(() -> gcd[0] = gcd(Gcd.SMALL, large), () -> "[gcd(" + gcd[0] + ")]");
    };
  }

  private static long gcd(long stored, long active) {
    while (active != 0) {
      if (active >= stored) {
        active -= stored;
      } else {
        long difference = stored - active;
        stored = active;
        active = difference;
      }
    }
    return stored;
  }
}
