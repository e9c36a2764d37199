package org.chr4j.samples.queens;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.chr4j.solvers.model.Propagation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QueensTest {
  @ParameterizedTest
  @EnumSource
  void smallBoardsHaveTheKnownAnswers(Propagation propagation) {
    assertThat(Queens.solve(1, propagation, 0)).hasValue(List.of(1L));
    assertThat(Queens.solve(2, propagation, 0)).isEmpty();
    assertThat(Queens.solve(3, propagation, 0)).isEmpty();
    assertThat(Queens.solve(4, propagation, 0).orElseThrow())
        .isAnyOf(List.of(2L, 4L, 1L, 3L), List.of(3L, 1L, 4L, 2L));
  }

  @ParameterizedTest
  @EnumSource
  void placesThirtyQueens(Propagation propagation) {
    assertThat(Queens.solve(30, propagation, 1).orElseThrow()).hasSize(30);
  }
}
