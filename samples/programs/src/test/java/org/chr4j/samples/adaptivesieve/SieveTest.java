package org.chr4j.samples.adaptivesieve;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chr4j.samples.adaptivesieve.sieve.SieveAdaptiveHandler;
import org.junit.jupiter.api.Test;

class SieveTest {
  @Test
  void deletingTwoBringsBackExactlyFourAndAddingItAgainRemovesThat() {
    var sieve = new SieveAdaptiveHandler();
    IntStream.rangeClosed(2, 1000).forEach(n -> sieve.assume(n).prime(n));
    List<Integer> primes =
        IntStream.rangeClosed(2, 1000)
            .filter(n -> BigInteger.valueOf(n).isProbablePrime(50))
            .boxed()
            .toList();
    assertThat(Sieve.numbersIn(sieve)).isEqualTo(primes);

    sieve.delete(2);
    List<Integer> withFour = new ArrayList<>(primes);
    withFour.set(0, 4);
    assertThat(Sieve.numbersIn(sieve)).containsExactlyElementsIn(withFour);

    sieve.assume(2).prime(2);
    assertThat(Sieve.numbersIn(sieve)).isEqualTo(primes);
  }
}
