package org.chr4j.samples.zebra;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.solvers.model.Propagation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZebraTest {
  @ParameterizedTest
  @EnumSource
  void findsThePublishedHouses(Propagation propagation) {
    assertThat(Zebra.solve(propagation, 0).values())
        .containsExactly(
            3L, 4L, 2L, 1L, 5L, 3L, 5L, 4L, 1L, 2L, 4L, 3L, 1L, 2L, 5L, 5L, 2L, 3L, 4L, 1L, 3L, 1L,
            2L, 4L, 5L)
        .inOrder();
  }
}
