package org.chr4j.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.shell.compile.RuleText;
import org.chr4j.shell.lmntal.LmntalProgram;
import org.chr4j.shell.lmntal.print.Printer;
import org.chr4j.shell.lmntal.run.Machine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code chr lmntal}. */
@Command(
    name = "lmntal",
    header = "Run an LMNtal program.",
    description = {
      "Translates the rules to CHR, applies them until none applies, and prints the process.",
      ""
    },
    footer = {"", "Status: 0 done, 1 bad file, 2 bad option, 5 stopped by a limit."})
final class LmntalCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "The program.")
  Path file = Path.of("");

  @Option(names = "--show-chr", description = "Print the translation, and run nothing.")
  boolean showChr;

  @Option(names = "--steps", description = "Print the process before each step too.")
  boolean showSteps;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Stop if the program takes more than N steps.")
  long maxSteps = Long.MAX_VALUE;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "Stop after running for this time.")
  @Nullable Duration timeout;

  LmntalCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    LmntalProgram program = LmntalProgram.read(RuleText.read(file));
    if (showChr) {
      streams.print(program.translation().listing().lines().toList());
      return ExitStatus.OK;
    }
    PlainHandler handler = program.compile();
    Machine machine = new Machine(program.checked(), program.translation(), handler);
    if (timeout != null) {
      handler.setLimits(Limits.none().withDeadline(Instant.now().plus(timeout)));
    }
    try {
      return run(machine);
    } catch (LimitExceededException late) {
      return stopped("the time is up");
    }
  }

  private int run(Machine machine) {
    for (long steps = 0; steps <= maxSteps; steps++) {
      boolean heard = !showSteps || streams.print(Printer.print(machine));
      if (!heard || !machine.step()) {
        if (!showSteps) {
          streams.print(Printer.print(machine));
        }
        return ExitStatus.OK;
      }
    }
    return stopped("rules still apply after " + maxSteps + " steps");
  }

  private int stopped(String reason) {
    streams.complain(file + ": stopped: " + reason);
    return ExitStatus.STOPPED;
  }
}
