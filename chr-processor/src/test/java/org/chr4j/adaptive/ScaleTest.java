package org.chr4j.adaptive;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.chr4j.adaptive.cascade.BurnConstraint;
import org.chr4j.adaptive.cascade.CascadeAdaptiveHandler;
import org.chr4j.adaptive.cascade.GrowConstraint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  private static final int DEPTH = 1_000_000;

  @ParameterizedTest
  @CsvSource({
    "ONE_LABEL,      10000000, 64, 2",
    "SLIDING_WINDOW, 10000000, 64, 202",
    // An eighth of the heap finds the same leaks in an eighth of the rounds.
    "BINDINGS,        1250000,  8, 2",
    "RELAXATION,           20,  8, 58",
    "ROLLED_BACK,      300000,  8, 2",
    "INCONSISTENT,    1250000,  8, 102"
  })
  void addingAndDeletingNeedsConstantMemory(Churn churn, String rounds, int megabytes, String size)
      throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Churn.class.getName(),
                churn.name(),
                rounds)
            .redirectErrorStream(true)
            .start();
    try {
      // The JVM may first announce options that it took from the environment.
      String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
      assertThat(output).containsMatch("(^|\n)" + size + "$");
      assertThat(jvm.waitFor()).isEqualTo(0);
    } finally {
      jvm.destroy();
    }
  }

  @Test
  void aDeletionCascadesThroughAMillionKeptConstraints() throws Exception {
    onSmallStack(
        () -> {
          var h = new CascadeAdaptiveHandler();
          h.assume(1).grow(DEPTH);
          assertThat(h.labelsOf(new GrowConstraint(0))).containsExactly(1);
          h.delete(1);
          assertThat(h.growConstraints()).isEmpty();
        });
  }

  @Test
  void aDeletionCascadesThroughAMillionConsumedConstraints() throws Exception {
    onSmallStack(
        () -> {
          var h = new CascadeAdaptiveHandler();
          h.assume(1).burn(DEPTH);
          assertThat(h.labelsOf(new BurnConstraint(0))).containsExactly(1);
          h.delete(1);
          assertThat(h.burnConstraints()).isEmpty();
        });
  }

  private static void onSmallStack(Runnable test) throws Exception {
    FutureTask<Void> task = new FutureTask<>(test, null);
    new Thread(null, task, "small stack", 256 * 1024).start();
    task.get();
  }
}
