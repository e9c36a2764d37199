package org.chr4j.benchmarks.harness;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * The one JMH benchmark. Each fork loads a single workload, so its calls stay monomorphic. JMH
 * reads the clock around every round, so workloads repeat a short operation many times in a round.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class WorkloadBenchmark {
  static final String WORKLOAD_FILE = "workload.ser";
  static final String RESULTS_FILE = "results.txt";

  /** Where the workload is read from and its results are written to. */
  @Param("")
  public String folder;

  /** Whether to use the heap over before each iteration. */
  @Param("true")
  public boolean touchHeap;

  private final List<String> results = new ArrayList<>();
  private IntFunction<Round> rounds;
  private Round round;
  private int roundNumber;

  /** Reads the workload and builds its input. */
  @Setup(Level.Trial)
  public void load() throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(Files.newInputStream(Path.of(folder, WORKLOAD_FILE)))) {
      rounds = ((Workload) in.readObject()).setUp();
    }
  }

  /** Uses whatever the heap has grown by. */
  @Setup(Level.Iteration)
  public void warmHeap() {
    if (touchHeap) {
      Heap.touch();
    }
  }

  /** Makes the next round. */
  @Setup(Level.Invocation)
  public void prepare() {
    round = rounds.apply(++roundNumber);
  }

  /** Runs the goal. What it computes stays reachable from the round, so none of it is dead code. */
  @Benchmark
  public void goal() {
    round.goal().run();
  }

  /** Keeps the last round's result. Measuring starts from seed 1 however long the warm-up was. */
  @TearDown(Level.Iteration)
  public void keepResult(IterationParams iteration) {
    results.add(round.result().get());
    if (iteration.getType() == IterationType.WARMUP) {
      roundNumber = 0;
    }
  }

  /** Hands the results to the JVM that forked this one. */
  @TearDown(Level.Trial)
  public void writeResults() throws IOException {
    Files.write(Path.of(folder, RESULTS_FILE), results);
  }
}
