package org.chr4j.benchmarks.models;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelsSuiteTest {
  @Test
  void bothSystemsStateTheSameProblems() {
    Stream.concat(
            ModelsSuite.ENTRIES.stream().map(ModelsSuite.Entry::small),
            Stream.of(Roster.of(5, 3, 1)))
        .forEach(
            instance ->
                assertWithMessage(instance.getClass().getSimpleName())
                    .that(new Solving(instance, false).runOnce())
                    .isEqualTo(new Solving(instance, true).runOnce()));
  }
}
