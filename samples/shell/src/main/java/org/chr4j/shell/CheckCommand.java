package org.chr4j.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.chr4j.processor.reasoning.confluence.ConfluenceCheck;
import org.chr4j.processor.reasoning.confluence.Verdict;
import org.chr4j.shell.compile.CheckedRules;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.compile.RuleText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chr check}. */
@Command(
    name = "check",
    header = "Test whether the order of the rules matters (confluence).",
    footer = "%nStatus: 0 confluent, 3 counter-example, 4 undecided, 1 bad file, 2 bad option.")
final class CheckCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin ProgramOptions program = new ProgramOptions();

  @Option(
      names = "--invariants",
      paramLabel = "FILE",
      description = "Rules that exclude unreachable states, such as 'empty, holds(_) ==> false.'")
  @Nullable Path invariants;

  @Option(names = "--classic", description = "Test all states, and not only reachable ones.")
  boolean classic;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Converters.Bound.class,
      description = "Firings to spend on one critical pair (default: ${DEFAULT-VALUE}).")
  int maxSteps = 10_000;

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    List<RuleText> assumed = invariants == null ? List.of() : List.of(RuleText.read(invariants));
    CheckedRules checked = program.check(assumed, streams::complain);
    Verdict verdict =
        InputException.unlessClean(
            problems ->
                ConfluenceCheck.run(checked.rules(), checked.invariants(), !classic, maxSteps));
    streams.print(verdict.text().stripTrailing());
    return switch (verdict.kind()) {
      case CONFLUENT -> ExitStatus.OK;
      case COUNTER_EXAMPLE -> ExitStatus.NOT_CONFLUENT;
      case UNDECIDED -> ExitStatus.UNDECIDED;
    };
  }
}
