package org.chr4j.benchmarks.search;

import static com.google.common.truth.Truth.assertThat;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Round;
import org.junit.jupiter.api.Test;

class EntailmentsTest {
  @Test
  void halfOfThePairsShareASetInEveryRound() {
    IntFunction<Round> rounds = new Entailments(50).setUp();
    for (int number = 1; number <= 2; number++) {
      Round round = rounds.apply(number);
      round.goal().run();
      assertThat(round.result().get()).isEqualTo(Entailments.ENTAILED);
    }
  }
}
