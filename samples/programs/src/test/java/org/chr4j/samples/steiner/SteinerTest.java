package org.chr4j.samples.steiner;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class SteinerTest {
  @Test
  void systemsExistForOneOrThreeModuloSix() {
    assertThat(Steiner.solve(7, 0).orElseThrow()).hasSize(7);
    assertThat(Steiner.solve(9, 0).orElseThrow()).hasSize(12);
    assertThat(Steiner.solve(4, 0)).isEmpty();
    assertThat(Steiner.solve(5, 0)).isEmpty();
  }
}
