package org.chr4j.processor.cost;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The cost tests are worth only as much as the counter sees. */
class MeteringTest {
  /** Ways to do n steps. */
  public enum Linear implements IntConsumer {
    LOOP,
    RECURSION,
    NEW_ARRAY,
    ARRAY_COPY,
    COPY_OF,
    FILL_RANGE,
    LIST_COPY,
    LIST_SEARCH;

    private static final long[] ARRAY = new long[1000];
    private static final List<Integer> LIST = Collections.nCopies(1000, 0);

    @Override
    public void accept(int n) {
      if (this == LOOP) {
        for (int i = 0; i < n; i++) {
          ARRAY[i]++;
        }
      } else if (this == RECURSION && n > 0) {
        accept(n - 1);
      } else if (this == NEW_ARRAY) {
        assertThat(new int[n]).hasLength(n);
      } else if (this == ARRAY_COPY) {
        System.arraycopy(ARRAY, 0, ARRAY, 1, n);
      } else if (this == COPY_OF) {
        assertThat(Arrays.copyOf(ARRAY, n)).hasLength(n);
      } else if (this == FILL_RANGE) {
        Arrays.fill(ARRAY, 7, 7 + n, 1L);
      } else if (this == LIST_COPY) {
        assertThat(new ArrayList<>(LIST.subList(0, n))).hasSize(n);
      } else if (this == LIST_SEARCH) {
        assertThat(LIST.subList(0, n).indexOf(1)).isEqualTo(-1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void countsEachStep(Linear way) throws IOException, ClassNotFoundException {
    assertThat(work(way, 500, Long.MAX_VALUE)).isEqualTo(501);
  }

  @Test
  void stopsAtTheFirstStepOverTheBudget() throws IOException, ClassNotFoundException {
    assertThat(work(Linear.LOOP, 500, 100)).isEqualTo(101);
  }

  private static long work(Linear way, int n, long budget)
      throws IOException, ClassNotFoundException {
    try (MeteredLoader loader = new MeteredLoader(Linear.class.getName()::equals)) {
      Object[] copies = loader.loadClass(Linear.class.getName()).getEnumConstants();
      IntConsumer copy = (IntConsumer) copies[Arrays.asList(Linear.values()).indexOf(way)];
      return Work.of(() -> copy.accept(n), budget);
    }
  }
}
