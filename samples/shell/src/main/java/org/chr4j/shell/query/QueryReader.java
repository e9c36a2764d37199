package org.chr4j.shell.query;

import java.io.InputStream;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.shell.compile.InputException;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into queries. One ends with its period, or else where the next one starts. */
public final class QueryReader {
  private final InputLines lines;
  private final String name;
  private final boolean skipsAnswers;
  private @Nullable String lookahead;
  private boolean inAnswer;

  /**
   * Reads from the stream, which is called by the name in diagnostics.
   *
   * @param skipsAnswers whether to pass over recorded answers: the lines between a query and the
   *     next empty line that do not end in a period
   */
  public QueryReader(InputStream in, String name, boolean skipsAnswers) {
    this.lines = new InputLines(in, name);
    this.name = name;
    this.skipsAnswers = skipsAnswers;
  }

  /** Returns the next query, or null at the end. */
  public @Nullable Query next() {
    QueryScanner scanner = new QueryScanner();
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (String line; !scanner.hasEnded() && (line = nextLine()) != null; ) {
      boolean starts = !scanner.isInside() && Query.startsOne(line);
      if (starts && scanner.hasBegun()) {
        lookahead = line;
        break;
      }
      inAnswer &= !starts && !line.isBlank() && !line.stripTrailing().endsWith(".");
      if (inAnswer) {
        continue;
      }
      if (!scanner.hasBegun() && !scanner.isInside()) {
        text.setLength(0);
        start = lines.number();
      }
      scanner.scan(line);
      text.append(text.isEmpty() ? "" : "\n").append(line);
      if (text.length() > TermReader.MAX_TEXT_LENGTH) {
        throw new InputException(name + ":" + start + ": the query is too long; is it closed?");
      }
    }
    inAnswer = skipsAnswers;
    // A comment that is never closed is handed on, for the term reader to report.
    return scanner.hasBegun() || scanner.isInside() ? Query.of(text.toString(), name, start) : null;
  }

  private @Nullable String nextLine() {
    String line = lookahead == null ? lines.next() : lookahead;
    lookahead = null;
    return line;
  }
}
