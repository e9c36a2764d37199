package org.chr4j.shell.lmntal.syntax;

/**
 * A word of the text.
 *
 * @param text a name without its quotes, or else what was written
 * @param spaced whether white space or a comment stands before it
 */
record Token(Kind kind, String text, Place place, boolean spaced) {
  enum Kind {
    NAME,
    QUOTED_NAME,
    INTEGER,
    FLOAT,
    STRING,
    LINK,
    PROCESS_CONTEXT,
    RULE_CONTEXT,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.FLOAT;
  }

  /** Returns how a message names it. */
  String describe() {
    return switch (kind) {
      case END -> "the end of the file";
      case STRING -> "a string";
      default -> "'" + text + "'";
    };
  }
}
