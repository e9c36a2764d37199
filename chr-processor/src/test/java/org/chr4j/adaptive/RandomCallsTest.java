package org.chr4j.adaptive;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After any sequence of calls, an adaptive handler agrees with a plain one run from scratch. */
class RandomCallsTest {
  /** Raise it with {@code -Dchr.seeds=5000} for a longer hunt. */
  private static final int SEEDS = Integer.getInteger("chr.seeds", 15);

  private static final int CALLS = 50;

  @ParameterizedTest
  @EnumSource
  void agreesWithARunFromScratch(Workload workload) {
    int interrupted = 0;
    int inconsistent = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      List<Call> calls = Stream.generate(() -> Call.random(workload, random)).limit(CALLS).toList();
      Trial trial = new Trial(workload);
      if (faultIn(trial, calls) != null) {
        throw shrunk(workload, seed, calls);
      }
      interrupted += trial.interrupted;
      inconsistent += trial.inconsistent;
    }
    assertThat(interrupted).isGreaterThan(0);
    assertThat(inconsistent > 0).isEqualTo(workload != Workload.SIEVE);
    assertThat(inconsistent).isLessThan(SEEDS * CALLS * 3 / 4);
  }

  private static Throwable faultIn(Trial trial, List<Call> calls) {
    try {
      calls.forEach(trial::check);
      return null;
    } catch (AssertionError | RuntimeException fault) {
      return fault;
    }
  }

  /** Drops calls for as long as a fault remains. */
  private static AssertionError shrunk(Workload workload, int seed, List<Call> calls) {
    List<Call> needed = calls;
    for (int size = Integer.MAX_VALUE; needed.size() < size; ) {
      size = needed.size();
      for (int i = size - 1; i >= 0; i--) {
        List<Call> fewer = new ArrayList<>(needed);
        fewer.remove(i);
        needed = faultIn(new Trial(workload), fewer) == null ? needed : fewer;
      }
    }
    String script = needed.stream().map(Call::toString).collect(Collectors.joining("\n  "));
    return new AssertionError(
        workload + ", seed " + seed + ":\n  " + script, faultIn(new Trial(workload), needed));
  }
}
