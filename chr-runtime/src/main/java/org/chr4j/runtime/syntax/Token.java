package org.chr4j.runtime.syntax;

import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;

/**
 * A token. Faults are tokens too, so that skipping a damaged clause throws nothing.
 *
 * @param text a name without its quotes, the punctuation itself, or the reason for a fault
 * @param value the value of a number or a string
 * @param start the offset of the token, or of the fault within it
 * @param end the offset at which reading goes on
 */
record Token(Type type, String text, Term value, int start, int end) {
  enum Type {
    /** An atom without quotes, the only kind that can be an operator. */
    NAME,
    QUOTED_NAME,
    VARIABLE,
    NUMBER,
    STRING,
    /** Text in back quotes, which stands for the list of its character codes. */
    CODES,
    /** A dot and the Java identifier after it. */
    MEMBER,
    OPEN,
    CLOSE,
    COMMA,
    BAR,
    PERIOD,
    END_OF_TEXT,
    MALFORMED,
    PERCENT_AFTER_OPERAND,
    OVER_LIMIT
  }

  Token(Type type, String text, int start, int end) {
    this(type, text, Atom.NIL, start, end);
  }

  static Token malformed(String reason, int offset, int resume) {
    return new Token(Type.MALFORMED, reason, offset, resume);
  }

  /** Whether this is the given punctuation or unquoted name. */
  boolean is(String spelling) {
    return switch (type) {
      case NAME, OPEN, CLOSE, COMMA, BAR -> text.equals(spelling);
      default -> false;
    };
  }

  boolean endsClause() {
    return type == Type.PERIOD || type == Type.END_OF_TEXT;
  }

  boolean startsTerm() {
    return switch (type) {
      case NAME, QUOTED_NAME, VARIABLE, NUMBER, STRING, CODES, OPEN -> true;
      default -> false;
    };
  }
}
