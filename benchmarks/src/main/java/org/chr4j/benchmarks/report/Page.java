package org.chr4j.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A Markdown page that publishes results. A suite's table lies between the comments {@code <!--
 * results: SUITE -->} and {@code <!-- end -->}.
 */
public record Page(Path file) {
  private static final String END = "<!-- end -->";

  /** Replaces a suite's table and notes, and returns whether the page has a place for them. */
  public boolean update(Table table) throws IOException {
    Optional<String> updated = withTable(Files.readString(file), table);
    if (updated.isPresent()) {
      Files.writeString(file, updated.get());
    }
    return updated.isPresent();
  }

  private static Optional<String> withTable(String text, Table table) {
    String mark = "<!-- results: " + table.suite() + " -->";
    int start = text.indexOf(mark);
    int end = start < 0 ? -1 : text.indexOf(END, start);
    if (end < 0) {
      return Optional.empty();
    }
    // Without padding, a new figure changes only its own line.
    String body =
        table
            .withoutTargets()
            .body()
            .replaceAll(" {2,}", " ")
            .replaceAll("-{3,}", "---")
            .replace(" us ", " µs ");
    return Optional.of(text.substring(0, start) + mark + "\n\n" + body + text.substring(end));
  }
}
