package org.chr4j.saving;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  /** Raise it with {@code -Dchr.mutants=100000} for a longer hunt. */
  private static final int MUTANTS = Integer.getInteger("chr.mutants", 600);

  @Test
  void damageIsRefusedWithinASmallHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Damage.class.getName(),
                Integer.toString(MUTANTS))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertWithMessage("the reader ends").that(jvm.waitFor(10, TimeUnit.MINUTES)).isTrue();
      assertWithMessage("%s", Files.readString(log)).that(jvm.exitValue()).isEqualTo(0);
    } finally {
      jvm.destroyForcibly();
    }
  }
}
