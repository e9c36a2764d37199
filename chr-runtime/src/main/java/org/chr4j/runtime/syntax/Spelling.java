package org.chr4j.runtime.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Explains characters that come from a word processor, a PDF or a wrong encoding. */
final class Spelling {
  private static final int EXCERPT_LENGTH = 40;

  private Spelling() {}

  /** The text in back quotes for a message: on one line, and shortened if it is long. */
  static String excerpt(String text) {
    StringBuilder shown = new StringBuilder("`");
    int offset = 0;
    while (offset < text.length() && offset < EXCERPT_LENGTH) {
      int c = text.codePointAt(offset);
      shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
      offset += Character.charCount(c);
    }
    return shown.append(offset < text.length() ? "...`" : "`").toString();
  }

  /** The reason why a character that belongs to no token cannot be read. */
  static String illegal(int c) {
    if (c == 0) {
      return "a NUL character: the text is binary, or UTF-16 read as UTF-8; save it as UTF-8";
    }
    if (c == 0xFFFD) {
      return "the replacement character U+FFFD: the text was decoded with the wrong encoding;"
          + " type the lost character again and save the file as UTF-8";
    }
    int type = Character.getType(c);
    if (type == Character.FORMAT || type == Character.CONTROL) {
      return "the invisible character " + code(c) + " is not allowed outside quotes; delete it";
    }
    return "the character " + code(c) + " is not allowed here; delete it or put it in quotes";
  }

  /** Whether this is a typographic quote or dash, which is hardly ever meant as an atom. */
  static boolean isQuoteOrDash(int c) {
    return quoteFor(c) != null || isDash(c);
  }

  /** The cause and the cure if the character is a typeset form of ASCII syntax, or else null. */
  static @Nullable String typographic(int c) {
    String quote = quoteFor(c);
    if (quote != null) {
      return cure("quote", c, quote);
    }
    if (isDash(c)) {
      return cure("dash", c, "-");
    }
    return switch (c) {
      case '⇔', '⟺', '↔', '⟷' -> cure("arrow", c, "<=>");
      case '⇒', '⟹' -> cure("arrow", c, "==>");
      case '→', '⟶' -> cure("arrow", c, "->");
      case '←', '⟵' -> cure("arrow", c, ":-");
      case '⇐', '⟸' -> cure("arrow", c, "<=");
      case '≤', '⩽' -> cure("symbol", c, "=<");
      case '≥', '⩾' -> cure("symbol", c, ">=");
      case '≠' -> cure("symbol", c, "\\=");
      case '∧' -> cure("symbol", c, ",");
      case '∨' -> cure("symbol", c, ";");
      case '¬' -> cure("symbol", c, "not");
      case '×', '∗', '⋅' -> cure("symbol", c, "*");
      case '÷', '∕' -> cure("symbol", c, "/");
      case '∖' -> cure("symbol", c, "\\");
      case '∣', '│' -> cure("symbol", c, "|");
      default -> null;
    };
  }

  /** Advice on a name that stands where an operator should and is none. */
  static String unknownOperator(String name, Operators operators) {
    if (name.equals(".")) {
      return "a period ends a clause only before a space or a line break,"
          + " and a Java member's dot has no space on either side";
    }
    // Symbols run together, so X=-1 holds the single name =-.
    for (int split = Math.min(name.length() - 1, 4); split > 0; split--) {
      String first = name.substring(0, split);
      if (Chars.isSymbol(name.charAt(0)) && operators.infix(first) != null) {
        return "if " + excerpt(first) + " is meant, put a space after it";
      }
    }
    return "a comma, an operator or a final period may be missing before it";
  }

  private static @Nullable String quoteFor(int c) {
    return switch (c) {
      case '‘', '’', '‚', '‛', '′', '´' -> "'";
      case '“', '”', '„', '‟', '″', '«', '»' -> "\"";
      default -> null;
    };
  }

  private static boolean isDash(int c) {
    return (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
  }

  private static String cure(String what, int c, String plain) {
    return "the typographic "
        + what
        + " "
        + Character.toString(c)
        + " ("
        + code(c)
        + "), as pasted from a PDF or a word processor; write "
        + excerpt(plain)
        + " instead";
  }

  private static String code(int c) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
  }
}
