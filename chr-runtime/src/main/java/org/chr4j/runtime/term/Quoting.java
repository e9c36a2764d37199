package org.chr4j.runtime.term;

import java.util.Locale;

/** Decides which atoms need quotes, and escapes the characters between quotes. */
final class Quoting {
  private static final String SYMBOLS = "#$&*+-./:<=>?@\\^~";
  private static final String ESCAPED = "\007\b\t\n\013\f\r\\";
  private static final String ESCAPE_LETTERS = "abtnvfr\\";
  private static final int MIDDLE_DOT = 0xB7;

  /** SWI-Prolog leaves it bare, but outside quotes the reader takes it for a wrong encoding. */
  private static final int REPLACEMENT = 0xFFFD;

  /** Characters that are atoms only on their own. */
  private static final String SOLO = "!;\u00AD²³¹¼½¾";

  private Quoting() {}

  static String atom(String name) {
    return standsAlone(name) ? name : quoted(name, '\'');
  }

  private static boolean standsAlone(String name) {
    if (name.isEmpty() || name.equals(".") || name.startsWith("/*")) {
      return false;
    }
    if ((name.length() == 1 && SOLO.contains(name)) || name.equals("{}")) {
      return true;
    }
    int first = name.codePointAt(0);
    boolean word = Character.isUnicodeIdentifierStart(first) && !Character.isUpperCase(first);
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (!(word ? continuesWord(c) : isSymbol(c))) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  private static boolean continuesWord(int c) {
    return c != MIDDLE_DOT
        && Character.isUnicodeIdentifierPart(c)
        && !Character.isIdentifierIgnorable(c);
  }

  private static boolean isSymbol(int c) {
    if (c < 128) {
      return SYMBOLS.indexOf(c) >= 0;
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

  static String quoted(String text, char quote) {
    StringBuilder out = new StringBuilder(text.length() + 2).append(quote);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int escape = ESCAPED.indexOf(c);
      if (c == quote) {
        out.append('\\').append(quote);
      } else if (escape >= 0) {
        out.append('\\').append(ESCAPE_LETTERS.charAt(escape));
      } else if (isVisible(c)) {
        out.appendCodePoint(c);
      } else {
        String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
        boolean wide = Character.isSupplementaryCodePoint(c);
        out.append('\\').append(wide ? 'U' : 'u');
        out.append("0".repeat((wide ? 8 : 4) - hex.length())).append(hex);
      }
      i += Character.charCount(c);
    }
    return out.append(quote).toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SPACE_SEPARATOR ->
          c == ' ';
      default -> true;
    };
  }
}
