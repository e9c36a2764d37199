package org.chr4j.shell.repl;

import org.chr4j.shell.query.QueryScanner;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;

/** Tells the line editor where a name starts, and whether Enter ends the input. */
final class GoalLines implements Parser {
  private final DefaultParser words =
      new DefaultParser() {
        @Override
        public boolean isDelimiterChar(CharSequence buffer, int position) {
          char c = buffer.charAt(position);
          return !(Character.isUnicodeIdentifierPart(c) || (c == ':' && position == 0));
        }
      }.quoteChars(new char[0]).escapeChars(null);

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    // An empty line ends a goal too: it is the way out of one with a stray quote.
    if (context == ParseContext.ACCEPT_LINE
        && !Conversation.isCommand(line)
        && !line.endsWith("\n")
        && QueryScanner.isUnfinished(line)) {
      throw new EOFError(-1, -1, "the goal has no period yet");
    }
    return words.parse(line, cursor, context);
  }

  /** A backslash belongs to the goal, as in {@code \+}. */
  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }
}
