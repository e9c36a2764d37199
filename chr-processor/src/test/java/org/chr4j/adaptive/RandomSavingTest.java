package org.chr4j.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An adaptive handler that is saved and restored stays exactly like one that never stopped. */
class RandomSavingTest {
  private static final int SEEDS = Integer.getInteger("chr.seeds", 3);
  private static final int CALLS = 40;

  @ParameterizedTest
  @EnumSource
  void restartsDoNotShow(Workload workload) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Trial steady = new Trial(workload);
      Trial restarted = new Trial(workload);
      StringBuilder script = new StringBuilder(workload + ", seed " + seed);
      try {
        for (int i = 0; i < CALLS; i++) {
          Call call = Call.random(workload, random);
          script.append("\n  ").append(call);
          steady.check(call);
          restarted.check(call);
          if (random.nextInt(3) == 0) {
            script.append(", restart");
            restarted.restart();
          }
          assertEquals(steady.observable(), restarted.observable());
          assertEquals(steady.interrupted, restarted.interrupted, "calls that were cut short");
        }
      } catch (AssertionError | RuntimeException fault) {
        throw new AssertionError(fault + "\n" + script, fault);
      }
    }
  }
}
