package org.chr4j.samples.subsets;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class SubsetsTest {
  @Test
  void reachesOnlyMultiplesOfTenThatTheItemsCover() {
    assertThat(Subsets.solve(3, 30, 0).orElseThrow()).containsExactly(0L, 10L, 20L, 30L).inOrder();
    assertThat(Subsets.solve(3, 40, 0)).isEmpty();
    assertThat(Subsets.solve(20, 90, 0)).isPresent();
    assertThat(Subsets.solve(20, 99, 0)).isEmpty();
  }
}
