package org.chr4j.samples.annealing;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealingTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 30, 100})
  void noTwoQueensShareALine(int queens) {
    Annealing search = new Annealing(queens, 1);
    assertThat(search.solve()).isTrue();
    int[] columns = search.columns();
    for (int slope : new int[] {-1, 0, 1}) {
      assertThat(IntStream.range(0, queens).map(r -> columns[r] + slope * r).distinct().count())
          .isEqualTo(queens);
    }
  }

  @Test
  void givesUpOnThreeQueens() {
    assertThat(new Annealing(3, 1).solve()).isFalse();
  }
}
