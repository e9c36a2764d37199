package org.chr4j.benchmarks.prolog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Resources;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Term;

/** Times a rule file under {@code swipl -O}, by its own clock around the goal alone. */
public final class SwiProlog {
  /** The peer's name in tables. */
  public static final String NAME = "SWI-Prolog";

  private static final int RUNS = 3;

  private SwiProlog() {}

  /** Returns chr4j's speed-up, having checked both results, or nothing without the peer. */
  public static Optional<Line> compare(Lab lab, String label, RuleWorkload workload)
      throws IOException {
    return compare(lab, label, workload, lab.time(workload));
  }

  /** Does the same for a timing of chr4j that the caller has taken. */
  public static Optional<Line> compare(Lab lab, String label, RuleWorkload workload, Timing ours)
      throws IOException {
    return time(lab, workload)
        .map(peer -> peer.expect(ours.result(), NAME))
        .map(peer -> Line.speedUp(label, ours.millis(), NAME, peer.millis()));
  }

  /** Returns the median of a few runs in one process, or nothing if the peer is not installed. */
  public static Optional<Timing> time(Lab lab, RuleWorkload workload) throws IOException {
    if (!lab.has("swipl", "swi-prolog-nox")) {
      return Optional.empty();
    }
    Path folder = lab.newFolder("swipl");
    Files.writeString(folder.resolve("rules.pl"), workload.ruleText());
    Files.writeString(folder.resolve("driver.pl"), Resources.text(SwiProlog.class, "driver.pl"));
    Files.writeString(
        folder.resolve("goals.pl"),
        workload.goals().collect(Collectors.joining(",\n", "[", "].\n")));
    String goal = "measure(" + lab.repeats(RUNS) + ")";
    Command.succeed(
        folder,
        "swipl",
        "-O",
        "-q",
        "-f",
        "none",
        "--stack-limit=4g",
        "-g",
        goal,
        "-t",
        "halt",
        "driver.pl");

    List<Term> output =
        Files.readAllLines(folder.resolve("answer.txt")).stream().map(TermReader::parse).toList();
    String result =
        workload.check(new Answer(output.subList(2, output.size()), output.get(1).asInt()));
    return Optional.of(
        Timing.median(
            output.get(0).asList().stream()
                .map(time -> new Timing(time.asDouble(), result))
                .toList()));
  }
}
