package org.chr4j.runtime.syntax;

/** The classes of characters. Each test takes a code point and is false for {@link #NONE}. */
final class Chars {
  /** What lies past the end of the text. */
  static final int NONE = -1;

  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int REPLACEMENT = 0xFFFD;

  private Chars() {}

  static int at(String text, int offset) {
    return offset < text.length() ? text.codePointAt(offset) : NONE;
  }

  /** No-break spaces count, as does the byte-order mark left inside concatenated files. */
  static boolean isLayout(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK;
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Unlike {@link Character#digit}, this knows only ASCII digits and letters. */
  static boolean isDigit(int c, int radix) {
    return c < 128 && Character.digit(c, radix) >= 0;
  }

  static boolean startsWord(int c) {
    return c == '_' || Character.isUnicodeIdentifierStart(c);
  }

  static boolean startsVariable(int c) {
    return c == '_' || Character.isUpperCase(c);
  }

  static boolean continuesWord(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  /** Whether the character joins its like to form an atom such as {@code =..}. */
  static boolean isSymbol(int c) {
    if (c < 128) {
      return c != NONE && "+-*/\\^<>=~:.?@#&$".indexOf(c) >= 0;
    }
    return switch (Character.getType(c)) {
      case Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL,
          Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          c != REPLACEMENT;
      default -> false;
    };
  }

  /** Whether the character is an atom by itself. */
  static boolean isSolo(int c) {
    return c == '!' || c == ';' || Character.getType(c) == Character.OTHER_NUMBER;
  }
}
