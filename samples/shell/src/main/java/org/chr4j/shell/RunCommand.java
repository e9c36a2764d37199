package org.chr4j.shell;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.query.Query;
import org.chr4j.shell.query.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chr run}. */
@Command(
    name = "run",
    header = "Compile a rule file and answer queries.",
    description = {
      "Reads queries from standard input and runs each on an empty store: '?- Goal.' for the first"
          + " solution, '?* Goal.' for all. With --canonical, each query is echoed.",
      ""
    },
    footer = {
      "",
      "Plain goals:    constraints, built-ins, , ; -> \\+ and entails(Goal)",
      "Adaptive goals: assume(Label, Goal), retract(Label) and permanent goals",
      "SAT goals:      constraints and X = Y, with , ; not implies iff xor",
      "",
      "Status: 0 answered, 1 bad file, 2 bad option or query, 5 stopped by a limit."
    })
final class RunCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin ProgramOptions program = new ProgramOptions();
  @Mixin QueryOptions queries = new QueryOptions();
  @Mixin GoalOptions goals = new GoalOptions();

  @Option(
      names = "--trace",
      paramLabel = "FILE.html",
      description = "Write a page that steps through the firings.")
  @Nullable Path trace;

  RunCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    BiConsumer<Query, Session> afterEach =
        trace == null ? (query, session) -> {} : new TracePages(trace, streams)::write;
    CompiledRules rules = program.compile(goals, trace != null, streams::complain);
    return new Batch(rules, goals.forSessions(streams), streams)
        .run(queries.open(streams, goals.canonical), afterEach);
  }
}
