package org.chr4j.shell;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.chr4j.processor.reasoning.explore.Explorer;
import org.chr4j.shell.query.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chr explore}. */
@Command(
    name = "explore",
    header = "List every final state that a goal can reach in any rule order.",
    description = "Reads goals from standard input, as run does.%n")
final class ExploreCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin ProgramOptions program = new ProgramOptions();
  @Mixin QueryOptions queries = new QueryOptions();

  @Option(
      names = "--bound",
      paramLabel = "N",
      converter = Converters.Bound.class,
      description = "The most states to visit (default: ${DEFAULT-VALUE}).")
  int bound = Explorer.DEFAULT_BOUND;

  @Option(
      names = "--open",
      description = "List open traces: what the goal could do given further constraints.")
  boolean open;

  @Option(
      names = "--compose",
      paramLabel = "GOAL",
      description = "Compose the goal's open traces with those of this goal.")
  @Nullable String other;

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Bound.class,
      description = "The most firings in an open trace (default: ${DEFAULT-VALUE}).")
  int depth = Explorer.DEFAULT_DEPTH;

  @Option(
      names = "--show",
      paramLabel = "N",
      converter = Converters.Bound.class,
      description = "The most open traces to print in full (default: ${DEFAULT-VALUE}).")
  int shown = 50;

  ExploreCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Explorer explorer = new Explorer(program.check(List.of(), streams::complain).rules());
    Supplier<@Nullable Query> goals = queries.open(streams, false);
    int status = ExitStatus.OK;
    String separator = "";
    for (Query query; (query = goals.get()) != null; ) {
      try {
        streams.print(separator + report(explorer, query.goal()).stripTrailing());
        separator = "\n";
      } catch (IllegalArgumentException mistake) {
        streams.complain(query.describe("error: " + mistake.getMessage()));
        status = ExitStatus.BAD_USAGE;
      }
    }
    return status;
  }

  private String report(Explorer explorer, String goal) {
    if (other != null) {
      return explorer.compose(goal, Query.of(other, "<goal>", 1).goal(), depth).text(shown);
    }
    return open
        ? explorer.traces(goal, depth).text(shown)
        : explorer.finalStates(goal, bound).text();
  }
}
