package org.chr4j.runtime.syntax;

import java.util.function.IntPredicate;
import org.chr4j.runtime.syntax.Token.Type;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens. It never throws, and every token but the last consumes some text. */
final class Lexer {
  private final String text;
  private final Operators operators;
  private final boolean percentAfterOperandIsError;
  private int position;
  private Token previous = new Token(Type.PERIOD, ".", 0, 0);

  Lexer(String text, Operators operators, boolean percentAfterOperandIsError) {
    this.text = text;
    this.operators = operators;
    this.percentAfterOperandIsError = percentAfterOperandIsError;
  }

  /** Whether the name, written without quotes, is read as that one atom. */
  static boolean isBareName(String name, Operators operators) {
    Token token = new Lexer(name, operators, false).next();
    return token.type() == Type.NAME && token.text().equals(name);
  }

  Token next() {
    Token fault = skipLayout();
    previous = fault != null ? fault : scan(position);
    position = previous.end();
    return previous;
  }

  boolean isOperator(Token name) {
    return operators.isOperator(name.text());
  }

  private @Nullable Token skipLayout() {
    int previousEnd = position;
    boolean percentIsError = percentAfterOperandIsError && endsOperand(previous);
    while (true) {
      position = skip(position, Chars::isLayout);
      if (text.startsWith("/*", position)) {
        int close = text.indexOf("*/", position + 2);
        if (close < 0) {
          return Token.malformed("this comment is never closed by `*/`", position, text.length());
        }
        position = close + 2;
      } else if (Chars.at(text, position) == '%') {
        int lineEnd = endOfLine(position);
        if (percentIsError && endOfLine(previousEnd) == lineEnd) {
          return percentAfterOperand(lineEnd);
        }
        percentIsError = false;
        position = lineEnd;
      } else {
        return null;
      }
    }
  }

  private Token percentAfterOperand(int lineEnd) {
    // The rest of the line may be code or prose. Only a final period is kept, so that the clause
    // on the next line is not taken for part of this one.
    String rest = text.substring(position, lineEnd).stripTrailing();
    return new Token(
        Type.PERCENT_AFTER_OPERAND,
        "`%` starts a comment and is not the remainder: write `mod` (or `rem`, whose sign is"
            + " Java's); for a comment here, use /* */",
        position,
        rest.endsWith(".") ? position + rest.length() - 1 : lineEnd);
  }

  private Token scan(int start) {
    int c = Chars.at(text, start);
    return switch (c) {
      case Chars.NONE -> token(Type.END_OF_TEXT, start, start);
      case '(', '[', '{' -> token(Type.OPEN, start, start + 1);
      case ')', ']', '}' -> token(Type.CLOSE, start, start + 1);
      case ',' -> token(Type.COMMA, start, start + 1);
      case '|' -> token(Type.BAR, start, start + 1);
      case '\'', '"', '`' -> QuotedScanner.scanQuoted(text, start);
      case '.' -> dot(start);
      default -> unpunctuated(c, start);
    };
  }

  private Token unpunctuated(int c, int start) {
    int second = start + Character.charCount(c);
    if (Chars.isDigit(c)) {
      return NumberScanner.scan(text, start);
    }
    if (Chars.startsWord(c)) {
      Type type = Chars.startsVariable(c) ? Type.VARIABLE : Type.NAME;
      return token(type, start, skip(second, Chars::continuesWord));
    }
    if (text.startsWith("!=", start)) {
      return token(Type.NAME, start, start + 2);
    }
    if (Chars.isSolo(c)) {
      return token(Type.NAME, start, second);
    }
    if (Chars.isSymbol(c)) {
      return symbols(start);
    }
    return Token.malformed(Spelling.illegal(c), start, skip(second, next -> next == c));
  }

  private Token dot(int start) {
    int next = Chars.at(text, start + 1);
    if (next == Chars.NONE || next == '%' || Chars.isLayout(next)) {
      return token(Type.PERIOD, start, start + 1);
    }
    if (previous.end() == start && canBeReceiver(previous) && Chars.startsWord(next)) {
      int end = skip(start + 1 + Character.charCount(next), Chars::continuesWord);
      return new Token(Type.MEMBER, text.substring(start + 1, end), start, end);
    }
    return symbols(start);
  }

  private Token symbols(int start) {
    Token name = token(Type.NAME, start, skip(start, Chars::isSymbol));
    for (int offset = start; offset < name.end(); offset++) {
      char c = text.charAt(offset);
      String reason = Spelling.isQuoteOrDash(c) ? Spelling.typographic(c) : null;
      if (reason != null) {
        // A period glued to a closing quote still ends the clause.
        int resume = name.text().endsWith(".") ? name.end() - 1 : name.end();
        return isOperator(name) ? name : Token.malformed(reason, offset, resume);
      }
    }
    return name;
  }

  boolean endsOperand(Token token) {
    return switch (token.type()) {
      case QUOTED_NAME, VARIABLE, NUMBER, STRING, CODES, MEMBER, CLOSE -> true;
      case NAME -> !isOperator(token);
      default -> false;
    };
  }

  private static boolean canBeReceiver(Token token) {
    return switch (token.type()) {
      case NAME, QUOTED_NAME, VARIABLE, STRING, MEMBER, CLOSE -> true;
      default -> false;
    };
  }

  private int endOfLine(int from) {
    return skip(from, c -> !Chars.isLineBreak(c));
  }

  private int skip(int from, IntPredicate test) {
    int offset = from;
    while (offset < text.length() && test.test(text.codePointAt(offset))) {
      offset += Character.charCount(text.codePointAt(offset));
    }
    return offset;
  }

  private Token token(Type type, int start, int end) {
    return new Token(type, text.substring(start, end), start, end);
  }
}
