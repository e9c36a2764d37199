package org.chr4j.samples.money;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.solvers.model.Propagation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoneyTest {
  @ParameterizedTest
  @EnumSource
  void findsTheOnlySolution(Propagation propagation) {
    assertThat(Money.solve(propagation, 0)).containsExactly(9567L, 1085L, 10652L).inOrder();
  }
}
