package org.chr4j.samples.cycle;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.runtime.sat.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CycleTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 30})
  void aStrictCycleIsImpossibleAndAWeakOneCollapses(int n) {
    assertThat(Cycle.solve(n, Cycle.Order.LT, 0)).isEqualTo(Status.UNSAT);
    assertThat(Cycle.solve(n, Cycle.Order.LEQ, 0)).isEqualTo(Status.SAT);
  }
}
