package org.chr4j.samples.fraud;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.ExceptionUtils;
import org.apache.flink.util.FileUtils;

/** Runs {@link FraudJob} on a cluster inside this process, and prints what it committed. */
public final class Embedded {
  private static final String LOOPBACK = "127.0.0.1";

  private Embedded() {}

  /** Takes the file of payments. */
  public static void main(String[] args) throws IOException {
    System.exit(run(args, System.out, System.err));
  }

  static int run(String[] args, PrintStream out, PrintStream err) throws IOException {
    if (args.length != 1) {
      err.println("usage: fraud [PAYMENTS_FILE]");
      return 2;
    }
    Path input = Path.of(args[0]);
    if (!Files.isRegularFile(input)) {
      err.println("fraud: there is no file " + input);
      return 2;
    }
    Configuration settings = loopbackOnly();
    settings.set(RestartStrategyOptions.RESTART_STRATEGY, "none");
    Path output = Files.createTempDirectory("fraud");
    try {
      FraudJob.run(
          StreamExecutionEnvironment.createLocalEnvironment(2, settings),
          forFlink(input),
          forFlink(output));
      committed(output.resolve("alerts")).forEach(out::println);
      committed(output.resolve("rejected")).forEach(line -> out.println("rejected: " + line));
      return 0;
    } catch (Exception e) {
      Throwable cause = ExceptionUtils.findThrowable(e, t -> t.getCause() == null).orElse(e);
      err.println("fraud: the job failed: " + cause);
      return 1;
    } finally {
      FileUtils.deleteDirectory(output.toFile());
    }
  }

  /** Flink's default is to listen on every interface, and it asks no one for a password. */
  static Configuration loopbackOnly() {
    return new Configuration()
        .set(JobManagerOptions.ADDRESS, LOOPBACK)
        .set(JobManagerOptions.BIND_HOST, LOOPBACK)
        .set(TaskManagerOptions.HOST, LOOPBACK)
        .set(TaskManagerOptions.BIND_HOST, LOOPBACK)
        .set(RestOptions.ADDRESS, LOOPBACK)
        .set(RestOptions.BIND_ADDRESS, LOOPBACK)
        .set(RestOptions.BIND_PORT, "0");
  }

  /** Returns the sorted lines of a file sink's folder. What is not committed is in hidden files. */
  static List<String> committed(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          if (!file.getFileName().toString().startsWith(".")) {
            lines.addAll(Files.readAllLines(file));
          }
        }
      }
    }
    Collections.sort(lines);
    return lines;
  }

  static org.apache.flink.core.fs.Path forFlink(Path path) {
    return new org.apache.flink.core.fs.Path(path.toUri());
  }
}
