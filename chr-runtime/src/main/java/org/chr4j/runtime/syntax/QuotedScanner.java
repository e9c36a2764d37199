package org.chr4j.runtime.syntax;

import org.chr4j.runtime.syntax.Token.Type;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/** Reads what may hold escape sequences: quoted atoms, strings and character codes. */
final class QuotedScanner {
  private static final String ESCAPES = "abefnrstv\\'\"`";
  private static final String ESCAPED = "\007\b\033\f\n\r \t\013\\'\"`";

  private final String text;
  private final StringBuilder content = new StringBuilder();
  private int position;

  // The first bad escape. Scanning goes on to the closing quote, so that reading resumes there.
  private @Nullable String fault;
  private int faultOffset;

  private QuotedScanner(String text, int position) {
    this.text = text;
    this.position = position;
  }

  static Token scanQuoted(String text, int start) {
    return new QuotedScanner(text, start + 1).quoted(start);
  }

  static Token scanCharacterCode(String text, int start) {
    return new QuotedScanner(text, start + 2).characterCode(start);
  }

  private Token quoted(int start) {
    char quote = text.charAt(start);
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == '\\') {
        escape();
      } else if (c != quote || accept(quote)) {
        content.append(c);
      } else {
        return fault != null ? Token.malformed(fault, faultOffset, position) : close(quote, start);
      }
    }
    return Token.malformed("this " + quote + " quote is never closed", start, position);
  }

  private Token close(char quote, int start) {
    String value = content.toString();
    return switch (quote) {
      case '"' -> new Token(Type.STRING, value, Text.of(value), start, position);
      case '`' -> new Token(Type.CODES, value, start, position);
      default -> new Token(Type.QUOTED_NAME, value, start, position);
    };
  }

  private Token characterCode(int start) {
    if (accept('\\')) {
      escape();
    } else if (position < text.length()) {
      int c = text.codePointAt(position);
      position += Character.charCount(c);
      content.appendCodePoint(c);
      if (c == '\'') {
        accept('\''); // The quote may be written once or twice.
      }
    }
    if (fault != null) {
      return Token.malformed(fault, faultOffset, position);
    }
    return content.isEmpty()
        ? Token.malformed("a character must follow 0'", start, position)
        : new Token(Type.NUMBER, "", Int.of(content.codePointAt(0)), start, position);
  }

  /** Reads what follows a backslash. */
  private void escape() {
    int backslash = position - 1;
    int c = Chars.at(text, position);
    if (c == Chars.NONE) {
      return;
    }
    if (Chars.isDigit(c, 8)) {
      openEndedCode(8, backslash);
      return;
    }
    position += Character.charCount(c);
    switch (c) {
      case 'x' -> openEndedCode(16, backslash);
      case 'u' -> fixedWidthCode(4, backslash);
      case 'U' -> fixedWidthCode(8, backslash);
      case 'c' -> {
        while (Chars.isLayout(Chars.at(text, position))) {
          position++;
        }
      }
      case '\r', '\n' -> continueLine(c);
      default -> {
        int index = ESCAPES.indexOf(c);
        if (index >= 0) {
          content.append(ESCAPED.charAt(index));
        } else {
          fail(backslash, "is not an escape sequence; write a backslash as \\\\");
        }
      }
    }
  }

  /** Drops a line break and, as SWI-Prolog does, the indentation after it. */
  private void continueLine(int lineBreak) {
    if (lineBreak == '\r') {
      accept('\n');
    }
    while (Chars.at(text, position) == ' ' || Chars.at(text, position) == '\t') {
      position++;
    }
  }

  private void openEndedCode(int radix, int backslash) {
    int from = position;
    int code = digits(radix, Integer.MAX_VALUE);
    if (position == from) {
      fail(backslash, "needs hexadecimal digits");
    } else {
      accept('\\');
      appendCode(code, backslash);
    }
  }

  private void fixedWidthCode(int width, int backslash) {
    int from = position;
    int code = digits(16, width);
    if (position - from < width) {
      fail(backslash, "needs exactly " + width + " hexadecimal digits");
    } else {
      appendCode(code, backslash);
    }
  }

  /** The value of the digits ahead, or a value just beyond Unicode if it is larger than that. */
  private int digits(int radix, int maxCount) {
    int code = 0;
    for (int count = 0;
        count < maxCount && Chars.isDigit(Chars.at(text, position), radix);
        count++) {
      int digit = Character.digit(text.charAt(position++), radix);
      code = Math.min(code * radix + digit, Character.MAX_CODE_POINT + 1);
    }
    return code;
  }

  private void appendCode(int code, int backslash) {
    if (Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE) {
      content.appendCodePoint(code);
    } else {
      fail(backslash, "is not a Unicode character; beyond FFFF, write \\U and 8 digits");
    }
  }

  private boolean accept(char c) {
    boolean found = Chars.at(text, position) == c;
    if (found) {
      position++;
    }
    return found;
  }

  private void fail(int backslash, String complaint) {
    if (fault == null) {
      fault = Spelling.excerpt(text.substring(backslash, position)) + " " + complaint;
      faultOffset = backslash;
    }
  }
}
