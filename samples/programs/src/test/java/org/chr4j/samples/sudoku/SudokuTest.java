package org.chr4j.samples.sudoku;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.chr4j.solvers.model.Propagation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SudokuTest {
  @ParameterizedTest
  @EnumSource
  void findsThePublishedSolution(Propagation propagation) {
    assertThat(Sudoku.solve(propagation, 0)).startsWith("812753649943682175675491283");
  }

  @Test
  void tellsAnImpossiblePuzzleFromAMalformedOne() {
    assertThat(Sudoku.solve("11" + "0".repeat(79), Propagation.DOMAIN, 0)).isEmpty();
    assertThrows(IllegalArgumentException.class, () -> Sudoku.solve("12", Propagation.DOMAIN, 0));
  }
}
