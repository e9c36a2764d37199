package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** How a tool ended, and all that it printed. */
public record Outcome(int status, String output) {
  /** Only there so that a tool that hangs does not hang the build. */
  private static final int PATIENCE_HOURS = 1;

  /** Runs a program to its end. */
  public static Outcome of(Path folder, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("chr4j", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertWithMessage("%s ends", command)
          .that(process.waitFor(PATIENCE_HOURS, TimeUnit.HOURS))
          .isTrue();
      return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** Asserts success, and returns the output. */
  public String succeeded() {
    assertWithMessage("status after:\n%s", output).that(status).isEqualTo(0);
    return output.replace("\r\n", "\n").strip();
  }

  void succeededSilently() {
    assertWithMessage("output").that(succeeded()).isEmpty();
  }

  /** Asserts that the input was refused, as opposed to a crash, and returns the output. */
  String refused() {
    assertWithMessage("status after:\n%s", output).that(status).isEqualTo(1);
    assertWithMessage("output").that(output).doesNotContain("INTERNAL");
    return output;
  }
}
