package org.chr4j.runtime.syntax;

import org.chr4j.runtime.syntax.SyntaxException.Kind;
import org.chr4j.runtime.syntax.Token.Type;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one clause, and the errors that point at them. It never looks past the clause's
 * end, because a directive may change the operators before the next clause is read.
 */
final class ClauseTokens {
  private final String text;
  private final Lexer lexer;
  private Token ahead;
  private @Nullable Token taken;
  private int size;

  /** The first token that looks like the start of a Java comment. */
  private @Nullable Token slashes;

  ClauseTokens(String text, Lexer lexer) {
    this.text = text;
    this.lexer = lexer;
    this.ahead = lexer.next();
    noteSlashes();
  }

  private void noteSlashes() {
    if (slashes == null
        && ahead.text().startsWith("//")
        && !text.startsWith("(", ahead.end())
        && JavaHabits.startsComment(ahead, taken != null && lexer.endsOperand(taken), text)) {
      slashes = ahead;
    }
  }

  boolean isEmpty() {
    return size == 0 && ahead.type() == Type.END_OF_TEXT;
  }

  /** The next token; a fault is thrown instead. */
  Token peek() {
    return switch (ahead.type()) {
      case MALFORMED -> throw malformed(ahead.text(), ahead.start());
      case OVER_LIMIT -> throw overLimit(ahead.text(), ahead.start());
      case PERCENT_AFTER_OPERAND ->
          throw new SyntaxException(Kind.PERCENT_AFTER_OPERAND, ahead.text(), text, ahead.start());
      default -> ahead;
    };
  }

  Token take() {
    Token token = peek();
    if (!token.endsClause()) {
      // Text in back quotes becomes a list, so it weighs as much as one.
      size += token.type() == Type.CODES ? 1 + 2 * token.text().length() : 1;
      if (size > TermReader.MAX_TOKENS) {
        throw overLimit(
            "a clause may have at most " + TermReader.MAX_TOKENS + " tokens; split it up",
            token.start());
      }
      taken = token;
      ahead = lexer.next();
      noteSlashes();
    }
    return token;
  }

  boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    if (found) {
      take();
    }
    return found;
  }

  /** Whether an argument list opens at the offset, with no layout before it. */
  boolean opensArgumentsAt(int offset) {
    return ahead.is("(") && ahead.start() == offset;
  }

  /** Skips what is left of the clause and tells whether a period ended it. */
  boolean skipToEnd() {
    while (!ahead.endsClause()) {
      ahead = lexer.next();
    }
    return ahead.type() == Type.PERIOD;
  }

  /** An error at the next token, or at a typographic symbol beside it, the likelier cause. */
  SyntaxException unexpected(String reason) {
    SyntaxException cause = taken == null ? null : typographic(taken);
    if (cause == null) {
      cause = typographic(ahead);
    }
    return cause != null ? cause : malformed(reason, ahead.start());
  }

  /** The next token as a message names it. */
  String describeNext() {
    return switch (ahead.type()) {
      case END_OF_TEXT -> "the end of the text";
      case PERIOD -> "the final period";
      default -> Spelling.excerpt(text.substring(ahead.start(), ahead.end()));
    };
  }

  /** Advice on the next token, if Java's syntax explains it. */
  @Nullable String javaAdvice() {
    return taken == null ? null : JavaHabits.advice(taken, ahead);
  }

  SyntaxException malformed(String reason, int offset) {
    String advice =
        slashes == null ? "" : "; note that `//` divides, and a comment is written /* so */";
    return new SyntaxException(Kind.MALFORMED, reason + advice, text, offset);
  }

  SyntaxException tooDeep(int offset) {
    return overLimit(
        "a term may be nested at most "
            + TermReader.MAX_DEPTH
            + " deep, counting brackets, operators and members; name a part with a variable",
        offset);
  }

  private SyntaxException overLimit(String reason, int offset) {
    return new SyntaxException(Kind.LIMIT, reason, text, offset);
  }

  private @Nullable SyntaxException typographic(Token token) {
    if (token.type() == Type.NAME && !lexer.isOperator(token)) {
      for (int offset = token.start(); offset < token.end(); offset++) {
        String reason = Spelling.typographic(text.charAt(offset));
        if (reason != null) {
          return malformed(reason, offset);
        }
      }
    }
    return null;
  }
}
