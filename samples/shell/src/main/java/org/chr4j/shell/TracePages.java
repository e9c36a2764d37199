package org.chr4j.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.query.Query;
import org.chr4j.shell.query.Session;

/** Writes a page for each query: {@code run.html}, then {@code run-2.html} and so on. */
final class TracePages {
  private final Path first;
  private final Streams streams;
  private int written;

  /** Refuses a bad name now, and not after a long run. */
  TracePages(Path first, Streams streams) {
    this.first = first;
    this.streams = streams;
    // This also keeps "--trace rules.chr" from overwriting the rules.
    if (!first.toString().matches("(?is).*\\.html?")) {
      throw new InputException(first + ": the name of a trace must end in .html");
    }
    if (!Files.isDirectory(first.resolveSibling("."))) {
      throw new InputException(first + ": no such folder");
    }
  }

  void write(Query query, Session session) {
    written++;
    Path page =
        written == 1
            ? first
            : Path.of(first.toString().replaceFirst("(?i)\\.html?$", "-" + written + "$0"));
    try {
      Files.writeString(page, session.trace().toHtml(query.echo()));
    } catch (IOException failure) {
      throw InputException.of(page, failure);
    }
    streams.complain("wrote " + page);
  }
}
