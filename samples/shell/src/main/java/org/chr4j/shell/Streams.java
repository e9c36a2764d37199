package org.chr4j.shell;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;

/**
 * The standard streams. Lines end in a line feed on every system.
 *
 * @param errIsTerminal whether a person is watching the diagnostics as they come
 */
record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean errIsTerminal) {
  /** Prints lines at once, and returns false if nobody reads them any more. */
  boolean print(List<String> lines) {
    lines.forEach(line -> out.append(line).append('\n'));
    return !out.checkError();
  }

  boolean print(String line) {
    return print(List.of(line));
  }

  void complain(String diagnostic) {
    err.append(diagnostic).append('\n').flush();
  }
}
