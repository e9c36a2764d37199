package org.chr4j.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * A finished run of an outside program.
 *
 * @param millis wall time, start-up included
 * @param output standard output and standard error together
 */
public record Command(int status, double millis, String output) {
  private static final int PATIENCE_MINUTES = 5;

  /** Runs a program in a folder, and fails the row unless its exit status is 0. */
  public static Command succeed(Path folder, String... words) throws IOException {
    Command command = run(folder, words);
    if (command.status != 0) {
      throw new BenchmarkException(
          "%s exited with status %d in %s: %s"
              .formatted(words[0], command.status, folder, command.excerpt()));
    }
    return command;
  }

  /** Runs a program in a folder. */
  public static Command run(Path folder, String... words) throws IOException {
    Path log = folder.resolve("output.log");
    var builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new BenchmarkException(words[0] + " ran for over " + PATIENCE_MINUTES + " minutes");
      }
      double millis = (System.nanoTime() - start) / 1e6;
      return new Command(process.exitValue(), millis, Files.readString(log));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchmarkException("interrupted while waiting for " + words[0], e);
    } finally {
      process.destroyForcibly();
    }
  }

  /** Returns the path of one of the running JDK's tools, such as {@code javac}. */
  public static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Returns the start of the output, for an error message. */
  public String excerpt() {
    return output.lines().limit(5).collect(Collectors.joining(" / "));
  }
}
