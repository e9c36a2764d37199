package org.chr4j.samples.fraud;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.connector.datagen.source.GeneratorFunction;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.chr4j.samples.fraud.Cards.Payment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The fraud job, and an adaptive twin beside it, commit each alert once whatever befalls them. */
@Tag("external")
@Timeout(180)
class ClusterTest {
  private static final Payments PAYMENTS = new Payments(20, 1500);

  /** The indexes of the lines that the source has read. The cluster runs in this process. */
  private static final List<Integer> READ = new CopyOnWriteArrayList<>();

  /** The source crawls from this line on, so that the test can strike in mid-stream. */
  private static volatile int crawlFrom;

  private static MiniCluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws Exception {
    cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(Embedded.loopbackOnly())
                .setNumSlotsPerTaskManager(3)
                .build());
    cluster.start();
  }

  @AfterAll
  static void stopCluster() throws Exception {
    cluster.close();
  }

  @BeforeEach
  void rewind() {
    READ.clear();
    crawlFrom = 500;
  }

  @Test
  void killingTheTasksLosesNoAlertAndRepeatsNone() throws Exception {
    JobID job = submit(job(2, "hashmap", 1));
    awaitCheckpointInMidStream(job);
    // More alerts are written, which are not committed and must be written again.
    crawlFrom = READ.size() + 100;
    awaitLine(crawlFrom);
    cluster.terminateTaskManager(0).get();
    int readBefore = READ.size();
    crawlFrom = Integer.MAX_VALUE;
    cluster.startTaskManager();
    finish(job);

    assertThat(readBefore).isLessThan(PAYMENTS.lines.size());
    assertThat(READ.get(readBefore)).isAtLeast(500);
    assertThat(READ.size()).isGreaterThan(PAYMENTS.lines.size());
    assertCommittedEqualsLocalRun();
  }

  @Test
  void rescalingFromASavepointLosesNoAlertAndRepeatsNone() throws Exception {
    String first = stopInMidStream(submit(job(2, "hashmap", 0)));
    crawlFrom = 1000;
    String second = stopInMidStream(resume(job(3, "rocksdb", 0), first));
    assertThat(READ.size()).isLessThan(PAYMENTS.lines.size());
    crawlFrom = Integer.MAX_VALUE;
    finish(resume(job(1, "hashmap", 0), second));

    assertThat(READ).hasSize(PAYMENTS.lines.size());
    assertCommittedEqualsLocalRun();
  }

  @Test
  void theClusterListensOnLoopbackOnly() throws IOException {
    Path self = Path.of("/proc/self");
    assumeTrue(Files.isDirectory(self), "only Linux lists a process's sockets as files");
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(self.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // Then it does not listen.
        }
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(self.resolve("net/tcp"), self.resolve("net/tcp6"))) {
      for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = row.strip().split("\\s+");
        boolean listens = columns[3].equals("0A");
        if (listens && open.contains("socket:[" + columns[9] + "]")) {
          addresses.add(columns[1]);
        }
      }
    }
    assertThat(addresses).isNotEmpty();
    for (String address : addresses) {
      assertThat(address).matches("(0{16}FFFF0000)?0100007F:.*");
    }
  }

  private JobGraph job(int parallelism, String backEnd, int restarts) {
    Configuration settings =
        new Configuration()
            .set(StateBackendOptions.STATE_BACKEND, backEnd)
            .set(PipelineOptions.GENERIC_TYPES, false)
            .set(PipelineOptions.MAX_PARALLELISM, 12)
            .set(PipelineOptions.AUTO_WATERMARK_INTERVAL, Duration.ofMillis(10))
            .set(RestartStrategyOptions.RESTART_STRATEGY, "fixed-delay")
            // Losing a task manager can fail a job more than once.
            .set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_ATTEMPTS, 3 * restarts)
            .set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_DELAY, Duration.ofMillis(200));
    var flink = new StreamExecutionEnvironment(settings);
    flink.setParallelism(parallelism);
    // The tests take the checkpoints, so that they know what has been committed.
    flink.enableCheckpointing(Duration.ofDays(1).toMillis());
    var source = new DataGeneratorSource<>(new Lines(), PAYMENTS.lines.size(), Types.STRING);
    DataStream<String> lines =
        flink.fromSource(source, FraudJob.WATERMARKS, "lines").uid("lines").setParallelism(1);
    var output = Embedded.forFlink(folder);
    FraudJob.check(lines, output);
    var payments = lines.process(new PaymentLines()).setParallelism(1).keyBy(Payment::card);
    var bursts = new Bursts.Rules().applyTo(payments, "bursts", Types.STRING);
    FraudJob.write(bursts.output(), output, "suspects");
    return flink.getStreamGraph().getJobGraph();
  }

  private static final class Lines implements GeneratorFunction<Long, String> {
    private static final long serialVersionUID = 1L;

    @Override
    public String map(Long index) throws InterruptedException {
      if (index >= crawlFrom) {
        Thread.sleep(100);
      }
      READ.add(index.intValue());
      return PAYMENTS.lines.get(index.intValue());
    }
  }

  private static JobID submit(JobGraph job) throws Exception {
    return cluster.submitJob(job).get().getJobID();
  }

  private static JobID resume(JobGraph job, String savepoint) throws Exception {
    job.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(savepoint, false));
    return submit(job);
  }

  private static void finish(JobID job) throws Exception {
    cluster.requestJobResult(job).get().toJobExecutionResult(ClusterTest.class.getClassLoader());
  }

  /** Waits until the source has passed a line by enough to have sent the watermark after it. */
  private static void awaitLine(int line) throws InterruptedException {
    while (READ.size() < line + 2) {
      Thread.sleep(20);
    }
  }

  private static void awaitRunningInMidStream(JobID job) throws Exception {
    while (READ.size() < crawlFrom + 2 || !allTasksRun(job)) {
      if (cluster.getJobStatus(job).get().isGloballyTerminalState()) {
        finish(job);
        throw new AssertionError("the job ended before the test could stop it");
      }
      Thread.sleep(20);
    }
  }

  private static boolean allTasksRun(JobID job) throws Exception {
    for (var task : cluster.getExecutionGraph(job).get().getAllExecutionVertices()) {
      if (task.getExecutionState() != ExecutionState.RUNNING) {
        return false;
      }
    }
    return true;
  }

  private void awaitCheckpointInMidStream(JobID job) throws Exception {
    awaitRunningInMidStream(job);
    cluster.triggerCheckpoint(job).get();
    while (committed("alerts").isEmpty()) {
      Thread.sleep(20);
    }
  }

  private String stopInMidStream(JobID job) throws Exception {
    awaitRunningInMidStream(job);
    String target = folder.resolve("savepoints").toUri().toString();
    String savepoint =
        cluster.stopWithSavepoint(job, target, false, SavepointFormatType.CANONICAL).get();
    finish(job);
    assertThat(committed("alerts")).isNotEmpty();
    return savepoint;
  }

  private void assertCommittedEqualsLocalRun() throws IOException {
    assertThat(PAYMENTS.alerts.size()).isGreaterThan(500);
    assertThat(PAYMENTS.rejected).isNotEmpty();
    assertThat(committed("alerts")).containsExactlyElementsIn(PAYMENTS.alerts);
    assertThat(committed("rejected")).containsExactlyElementsIn(PAYMENTS.rejected);
    assertThat(committed("suspects"))
        .containsExactlyElementsIn(
            PAYMENTS.alerts.stream().filter(alert -> alert.contains("suspect")).toList());
  }

  private List<String> committed(String name) throws IOException {
    return Embedded.committed(folder.resolve(name));
  }
}
