package org.chr4j.processor.optimise;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.search.PlainHandler;

/** Runs one goal in a JVM of its own, where the heap can be small, and prints the store. */
final class Runaway {
  private Runaway() {}

  /** Takes the name of a class in a batch, and a goal. */
  public static void main(String[] arguments) {
    PlainHandler handler = Batch.newHandler(Runaway.class.getClassLoader(), arguments[0]);
    handler.tellGoal(handler.parseGoal(arguments[1]));
    System.out.print(handler);
  }

  static String run(Batch batch, String heap, String name, String goal)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                batch.classPath(),
                Runaway.class.getName(),
                name,
                goal)
            .redirectErrorStream(true)
            .start();
    try {
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } finally {
      process.destroyForcibly().waitFor();
    }
  }
}
