package org.chr4j.benchmarks.harness;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Measures one workload in one forked JVM. */
final class Jmh {
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);
  private static final TimeValue SMOKE_ITERATION = TimeValue.milliseconds(1);

  private Jmh() {}

  static Timing measure(
      Workload workload, Schedule schedule, List<String> jvmFlags, Effort effort, Path folder)
      throws IOException {
    try (var out =
        new ObjectOutputStream(
            Files.newOutputStream(folder.resolve(WorkloadBenchmark.WORKLOAD_FILE)))) {
      out.writeObject(workload);
    }
    boolean smoke = effort == Effort.SMOKE;
    Path log = folder.resolve("jmh.log");
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(WorkloadBenchmark.class.getName()))
            .param("folder", folder.toString())
            .param("touchHeap", Boolean.toString(schedule != Schedule.UNTOUCHED_HEAP))
            .forks(1)
            .jvmArgs(jvmFlags.toArray(String[]::new))
            .mode(schedule.mode)
            .timeUnit(TimeUnit.MILLISECONDS)
            .warmupIterations(smoke ? 0 : effort.repeats(schedule.warmUps))
            .warmupTime(ITERATION)
            .measurementIterations(effort.repeats(schedule.measurements))
            .measurementTime(smoke ? SMOKE_ITERATION : ITERATION)
            .timeout(TimeValue.minutes(schedule == Schedule.ONCE ? 5 : 1))
            .shouldFailOnError(true)
            .output(log.toString())
            .build();
    try {
      double millis =
          new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
      return Timing.median(
          Files.readAllLines(folder.resolve(WorkloadBenchmark.RESULTS_FILE)).stream()
              .map(result -> new Timing(millis, result))
              .toList());
    } catch (RunnerException e) {
      throw new BenchmarkException("%s failed: %s (see %s)".formatted(workload, reason(e), log), e);
    }
  }

  /** JMH attaches what the fork threw as a suppressed exception of the cause. */
  private static String reason(RunnerException e) {
    Throwable cause = e.getCause();
    return cause == null || cause.getSuppressed().length == 0
        ? String.valueOf(e.getMessage())
        : cause.getSuppressed()[0].toString();
  }
}
