package org.chr4j.runtime.builtin;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.LongStream;
import org.chr4j.runtime.EvaluationException;
import org.junit.jupiter.api.Test;

class DivisorsTest {
  @Test
  void agreesWithDivisionAroundEveryPowerOfTwo() {
    long[] edges =
        LongStream.range(0, 63)
            .flatMap(bits -> LongStream.rangeClosed(-2, 2).map(offset -> (1L << bits) + offset))
            .flatMap(value -> LongStream.of(value, -value))
            .toArray();
    for (long a : edges) {
      LongStream.of(edges).filter(b -> b != 0).forEach(b -> check(a, b));
    }
  }

  @Test
  void agreesWithDivisionAtTheLargestMultiples() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long b = 1L + random.nextInt(Integer.MAX_VALUE >> random.nextInt(30));
      long multiple = Integer.MAX_VALUE / b * b;
      check(multiple, b);
      check(multiple - 1, b);
    }
  }

  @Test
  void zeroHasAReciprocalButDividesNothing() {
    long reciprocal = Divisors.reciprocal(0);
    assertThrows(EvaluationException.class, () -> Divisors.mod(1, 0, reciprocal));
  }

  private static void check(long a, long b) {
    long reciprocal = Divisors.reciprocal(b);
    assertThat(Divisors.intDivide(a, b, reciprocal)).isEqualTo(a / b);
    assertThat(Divisors.rem(a, b, reciprocal)).isEqualTo(a % b);
    assertThat(Divisors.mod(a, b, reciprocal)).isEqualTo(Math.floorMod(a, b));
  }
}
