package org.chr4j.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.chr4j.shell.query.Query;
import org.chr4j.shell.query.QueryReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's queries come from. */
final class QueryOptions {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "A query, in place of those on standard input. Can be repeated.")
  List<String> goals = new ArrayList<>();

  /** Returns a source that gives null after the last query. */
  Supplier<@Nullable Query> open(Streams streams, boolean skipsAnswers) {
    if (goals.isEmpty()) {
      return new QueryReader(streams.in(), "<stdin>", skipsAnswers)::next;
    }
    Deque<Query> queries = new ArrayDeque<>();
    goals.forEach(goal -> queries.add(Query.of(goal, "<goal>", 1)));
    return queries::poll;
  }
}
