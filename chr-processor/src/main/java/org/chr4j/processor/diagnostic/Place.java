package org.chr4j.processor.diagnostic;

import org.chr4j.runtime.syntax.SourceText;

/** A range of characters in a source, or with a negative start, its annotation as a whole. */
public record Place(Source source, int start, int end) {
  private static final int CONTEXT = 100;
  private static final int LINES_BEFORE = 3;

  /** Returns the place within a file or a text of several lines, which javac cannot point at. */
  String prefix() {
    String text = source.isFile() ? source.text() : source.text().stripTrailing();
    if (start < 0 || (!source.isFile() && !text.contains("\n"))) {
      return "";
    }
    int line = SourceText.line(text, start);
    return source.isFile()
        ? source.fileName() + ":" + line + ":" + SourceText.column(text, start) + ": "
        : "line " + line + " of the text: ";
  }

  /** Returns the lines of the clause up to this place, and a caret under it. */
  String excerpt() {
    if (start < 0) {
      return "";
    }
    String text = source.text();
    // The end of a text block is an empty line, where a caret would point at nothing.
    int at = Math.min(start, text.stripTrailing().length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    int from = Math.max(lineStart, at - CONTEXT);
    int to = Math.min(lineEnd, at + CONTEXT);
    String lead = from > lineStart ? "... " : "";
    return linesBefore(lineStart)
        + "\n    "
        + (lead + text.substring(from, to) + (to < lineEnd ? " ..." : "")).replace('\t', ' ')
        + "\n    "
        + " ".repeat(lead.length() + text.codePointCount(from, at))
        + "^"
        + "~".repeat(Math.max(0, Math.min(end, to) - at - 1));
  }

  private String linesBefore(int lineStart) {
    String text = source.text();
    StringBuilder lines = new StringBuilder();
    int end = lineStart - 1;
    for (int count = 0; count < LINES_BEFORE && end > 0; count++) {
      int begin = text.lastIndexOf('\n', end - 1) + 1;
      String line = text.substring(begin, end).stripTrailing();
      if (line.isEmpty() || line.endsWith(".") || line.startsWith("%") || line.length() > CONTEXT) {
        break;
      }
      lines.insert(0, "\n    " + line.replace('\t', ' '));
      end = begin - 1;
    }
    return lines.toString();
  }
}
