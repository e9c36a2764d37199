package org.chr4j.shell.repl;

import java.util.List;
import org.chr4j.shell.query.QueryScanner;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor where a name starts, and whether Enter ends the input. */
final class GoalLines implements Parser {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    // An empty line ends a goal too: it is the way out of one with a stray quote.
    if (context == ParseContext.ACCEPT_LINE
        && !Conversation.isCommand(line)
        && !line.endsWith("\n")
        && QueryScanner.isUnfinished(line)) {
      throw new EOFError(-1, -1, "the goal has no period yet");
    }
    int start = cursor;
    while (start > 0 && Character.isUnicodeIdentifierPart(line.charAt(start - 1))) {
      start--;
    }
    boolean command = start == 1 && line.startsWith(":");
    return new NameAtCursor(line, cursor, line.substring(command ? 0 : start, cursor));
  }

  /** A backslash belongs to the goal, as in {@code \+}. */
  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  /** The editor's own parser would quote a completion such as {@code leq(} as a shell does. */
  private record NameAtCursor(String line, int cursor, String word)
      implements CompletingParsedLine {
    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
