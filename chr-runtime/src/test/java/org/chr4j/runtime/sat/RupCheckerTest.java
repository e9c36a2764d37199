package org.chr4j.runtime.sat;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class RupCheckerTest {
  @Test
  void acceptsOnlyWhatPropagationShows() {
    RupChecker checker = new RupChecker();
    checker.given(new int[] {1, 2});
    checker.given(new int[] {1, -2});
    checker.given(new int[] {-1, 3});
    checker.given(new int[] {-1, -3});
    assertThrows(AssertionError.class, () -> checker.learned(new int[0]));
    assertThrows(AssertionError.class, () -> checker.learned(new int[] {4}));
    checker.learned(new int[] {1});
    assertThat(checker.refutes(-1)).isTrue();
    assertThat(checker.refutes()).isFalse();
    checker.learned(new int[0]);
    assertThat(checker.refutes()).isTrue();
  }
}
