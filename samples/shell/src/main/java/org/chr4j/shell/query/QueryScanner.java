package org.chr4j.shell.query;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows quotes and comments from line to line, to see where a query ends. The term reader cannot
 * tell that, as it wants the whole text at once, and the next line may not have been typed yet.
 */
public final class QueryScanner {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";
  private static final char NO_QUOTE = 0;

  private char quote = NO_QUOTE;
  private boolean inComment;
  private boolean begun;
  private boolean ended;

  QueryScanner() {}

  /** Returns whether the text has begun a query or a comment and not ended it. */
  public static boolean isUnfinished(String text) {
    QueryScanner scanner = after(text);
    return scanner.isInside() || (scanner.begun && !scanner.ended);
  }

  /** Returns whether the text holds only layout and comments. */
  public static boolean isBlank(String text) {
    return !after(text).begun;
  }

  private static QueryScanner after(String text) {
    QueryScanner scanner = new QueryScanner();
    text.lines().forEach(scanner::scan);
    return scanner;
  }

  /** Joins the lines of a query, without the comments that would swallow the rest. */
  static String onOneLine(String text) {
    QueryScanner scanner = new QueryScanner();
    List<String> parts = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String code = scanner.scan(lines.get(i));
      boolean whole = i == lines.size() - 1 && scanner.ended;
      if (whole || !code.isBlank()) {
        parts.add((whole ? lines.get(i) : code).strip());
      }
    }
    return String.join(" ", parts) + (scanner.ended ? "" : ".");
  }

  /** Whether anything but layout and comments has been seen. */
  boolean hasBegun() {
    return begun;
  }

  /** Whether the last token was a closing period. */
  boolean hasEnded() {
    return ended && !isInside();
  }

  /** Whether the next line continues a comment or a quoted text. */
  boolean isInside() {
    return inComment || quote != NO_QUOTE;
  }

  /** Takes the next line, and returns it without its {@code %} comment. */
  String scan(String line) {
    int at = 0;
    while (at < line.length() && (isInside() || line.charAt(at) != '%')) {
      if (inComment) {
        inComment = !line.startsWith("*/", at);
        at += inComment ? 1 : 2;
      } else {
        at = quote == NO_QUOTE ? token(line, at) : quoted(line, at);
      }
    }
    // Only a backslash carries a quote over a line end, so a stray one spoils just one query.
    if (at <= line.length()) {
      quote = NO_QUOTE;
    }
    return line.substring(0, Math.min(at, line.length()));
  }

  private int quoted(String line, int at) {
    if (line.charAt(at) != '\\') {
      quote = line.charAt(at) == quote ? NO_QUOTE : quote;
      return at + 1;
    }
    // A character given by its number may end in a second backslash.
    int end = at + 1;
    if (end < line.length() && (line.charAt(end) == 'x' || Character.isDigit(line.charAt(end)))) {
      do {
        end++;
      } while (end < line.length() && Character.digit(line.charAt(end), 16) >= 0);
      return line.startsWith("\\", end) ? end + 1 : end;
    }
    return at + 2;
  }

  private int token(String line, int at) {
    char first = line.charAt(at);
    if (isLayout(first)) {
      return at + 1;
    }
    if (line.startsWith("/*", at)) {
      inComment = true;
      return at + 2;
    }
    int end = at + 1;
    if (line.startsWith("0'", at)) {
      end = at + (line.startsWith("\\", at + 2) || line.startsWith("''", at + 2) ? 4 : 3);
    } else if (first == '\'' || first == '"' || first == '`') {
      quote = first;
    } else if (SYMBOLS.indexOf(first) >= 0) {
      while (end < line.length() && SYMBOLS.indexOf(line.charAt(end)) >= 0) {
        end++;
      }
    } else if (Character.isUnicodeIdentifierPart(first)) {
      while (end < line.length() && Character.isUnicodeIdentifierPart(line.charAt(end))) {
        end++;
      }
      // The apostrophe of a number such as 16'ff opens no quote.
      end += Character.isDigit(first) && line.startsWith("'", end) ? 1 : 0;
    }
    begun = true;
    ended = first == '.' && end == at + 1;
    return Math.min(end, line.length());
  }

  private static boolean isLayout(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
