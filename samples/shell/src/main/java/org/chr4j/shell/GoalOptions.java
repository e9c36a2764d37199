package org.chr4j.shell;

import java.time.Duration;
import org.chr4j.shell.query.Notation;
import org.chr4j.shell.query.ProgramOutput;
import org.chr4j.shell.query.ProgressLine;
import org.chr4j.shell.query.SessionOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that run goals on generated code. */
final class GoalOptions {
  @Option(
      names = "--canonical",
      description = "Write answers for programs to compare: sorted, and without operators.")
  boolean canonical;

  @Option(
      names = "--complete",
      description = "In SAT mode, promise that the rules find every contradiction: answer SAT.")
  boolean complete;

  @Option(names = "--no-optimize", description = "Compile without the optimising analyses.")
  boolean unoptimized;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Stop a goal after N rule firings; in SAT mode, after N conflicts.")
  long maxSteps = Long.MAX_VALUE;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "Stop a goal after this time.")
  @Nullable Duration timeout;

  SessionOptions forSessions(Streams streams) {
    return new SessionOptions(
        canonical ? Notation.CANONICAL : Notation.READABLE,
        maxSteps,
        timeout,
        new ProgressLine(streams.err(), streams.errIsTerminal()),
        new ProgramOutput(streams.out()));
  }
}
