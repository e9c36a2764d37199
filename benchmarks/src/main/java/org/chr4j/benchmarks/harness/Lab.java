package org.chr4j.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the rows of one run share: settings, scratch folders, and the timings taken so far. */
public final class Lab {
  private final Effort effort;
  private final Path scratch;
  private final Consumer<String> notes;
  private final Map<List<Object>, Timing> timings = new HashMap<>();

  /**
   * Creates a lab.
   *
   * @param scratch where to keep inputs for peers, and logs
   * @param notes receives a line for whatever is skipped
   */
  public Lab(Effort effort, Path scratch, Consumer<String> notes) {
    this.effort = effort;
    this.scratch = scratch.toAbsolutePath();
    this.notes = notes;
  }

  /** Returns whether this run only checks that the benchmarks work. */
  public boolean isSmoke() {
    return effort == Effort.SMOKE;
  }

  /** Chooses between the real size of something and its size in a smoke run. */
  public <T> T size(T real, T small) {
    return isSmoke() ? small : real;
  }

  /** Returns how often to repeat what a full run does so many times. */
  public int repeats(int full) {
    return effort.repeats(full);
  }

  /** Times a workload in its steady state, with default JVM flags. */
  public Timing time(Workload workload) {
    return time(workload, Schedule.STEADY);
  }

  /** Times a workload in a JVM of its own, unless this run has done so already. */
  public Timing time(Workload workload, Schedule schedule, String... jvmFlags) {
    List<String> flags = List.of(jvmFlags);
    return timings.computeIfAbsent(
        List.of(workload, schedule, flags),
        key -> {
          try {
            Path folder = newFolder(workload.getClass().getSimpleName());
            return Jmh.measure(workload, schedule, flags, effort, folder);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Returns whether a peer is on the path, and notes that it is skipped if not. */
  public boolean has(String program, String debianPackage) {
    boolean found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    if (!found) {
      note(
          "Skipped %s: it is not on the PATH (Debian package %s)."
              .formatted(program, debianPackage));
    }
    return found;
  }

  /** Adds a line to the report. */
  public void note(String text) {
    notes.accept(text);
  }

  /** Creates an empty scratch folder. */
  public Path newFolder(String name) throws IOException {
    return Files.createTempDirectory(Files.createDirectories(scratch), name + "-");
  }
}
