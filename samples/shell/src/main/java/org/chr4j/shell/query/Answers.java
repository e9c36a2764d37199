package org.chr4j.shell.query;

import java.util.List;
import java.util.Spliterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answers to one goal, each found when it is asked for. */
public final class Answers implements AutoCloseable {
  private final Stream<?> search;
  private final Spliterator<?> solutions;
  private final Supplier<List<String>> state;

  /** Takes a search that leaves the handler at each solution, and a way to write that state. */
  Answers(Stream<?> search, Supplier<List<String>> state) {
    this.search = search;
    this.solutions = search.spliterator();
    this.state = state;
  }

  /** Returns the lines of the next answer, or null if there is none. */
  public @Nullable List<String> next() {
    return solutions.tryAdvance(solution -> {}) ? state.get() : null;
  }

  /** Ends the search. In plain mode that takes the goal back. */
  @Override
  public void close() {
    search.close();
  }
}
