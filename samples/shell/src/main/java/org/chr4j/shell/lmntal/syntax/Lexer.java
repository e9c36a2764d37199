package org.chr4j.shell.lmntal.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chr4j.shell.lmntal.syntax.Token.Kind;

/** Splits a text into tokens. */
final class Lexer {
  /** Where one starts another, the longer comes first. */
  private static final List<String> SYMBOLS =
      List.of(
          ("=:=. =\\=. \\=== =:= =\\= === \\== =<. >=. :- @@ == \\= =< >= <. >. +. -. *. /."
                  + " = < > + - * / ^ : \\ | , . ( ) [ ] { }")
              .split(" "));

  private static final Pattern NUMBER =
      Pattern.compile("0x\\p{XDigit}+|[0-9]+(?<real>(\\.[0-9]+)?([eE][+-]?[0-9]+)?)");

  // Text that is pasted from a typeset page has curly quotes.
  private static final String SINGLE_QUOTES = "'\u2018\u2019";
  private static final String DOUBLE_QUOTES = "\"\u201c\u201d";

  private final String file;
  private final String text;
  private int at;
  private int line = 1;
  private int column = 1;

  Lexer(String file, String text) {
    this.file = file;
    this.text = text;
  }

  Token next() {
    boolean spaced = skipBlanks();
    Place place = place();
    int first = peek(0);
    if (first < 0) {
      return new Token(Kind.END, "", place, spaced);
    } else if (first >= '0' && first <= '9') {
      return number(place, spaced);
    } else if (Names.startsLink(first)) {
      return new Token(Kind.LINK, word(), place, spaced);
    } else if (Names.startsAtom(first)) {
      return new Token(Kind.NAME, qualifiedName(), place, spaced);
    } else if ((first == '$' || first == '@') && Names.continues(peek(1))) {
      Kind kind = first == '$' ? Kind.PROCESS_CONTEXT : Kind.RULE_CONTEXT;
      return new Token(kind, take(1) + word(), place, spaced);
    } else if (SINGLE_QUOTES.indexOf(first) >= 0) {
      return new Token(Kind.QUOTED_NAME, quoted(SINGLE_QUOTES), place, spaced);
    } else if (DOUBLE_QUOTES.indexOf(first) >= 0) {
      return new Token(Kind.STRING, quoted(DOUBLE_QUOTES), place, spaced);
    }
    return new Token(Kind.SYMBOL, symbol(), place, spaced);
  }

  private boolean skipBlanks() {
    int start = at;
    while (true) {
      if (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
        advance();
      } else if (sees("%") || sees("#") || sees("//")) {
        while (peek(0) >= 0 && !sees("\n") && !sees("\r")) {
          advance();
        }
      } else if (sees("/*")) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw place().error("this comment has no closing */");
        }
        take(end + 2 - at);
      } else {
        return at > start;
      }
    }
  }

  private Token number(Place place, boolean spaced) {
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    number.lookingAt();
    String real = number.group("real");
    Kind kind = real == null || real.isEmpty() ? Kind.INTEGER : Kind.FLOAT;
    return new Token(kind, take(number.end() - at), place, spaced);
  }

  private String qualifiedName() {
    String name = word();
    return sees(".") && Names.startsAtom(peek(1)) ? name + take(1) + word() : name;
  }

  private String word() {
    int start = at;
    while (Names.continues(peek(0))) {
      advance();
    }
    return text.substring(start, at);
  }

  private String quoted(String quotes) {
    Place start = place();
    int opening = advance();
    String closing = opening == quotes.charAt(0) ? quotes.substring(0, 1) : quotes;
    StringBuilder content = new StringBuilder();
    while (true) {
      if (peek(0) < 0 || sees("\n") || sees("\r")) {
        throw start.error("this quote is not closed on its line");
      } else if (sees("\\")) {
        content.append(escape());
      } else if (sees("''") && opening == '\'') {
        content.append(take(2).charAt(0));
      } else if (closing.indexOf(peek(0)) >= 0) {
        advance();
        return content.toString();
      } else {
        content.appendCodePoint(advance());
      }
    }
  }

  private char escape() {
    int known = Names.ESCAPES.indexOf(peek(1));
    if (known < 0) {
      throw place().error("unknown escape; write \\\\ for a backslash");
    }
    take(2);
    return Names.ESCAPED.charAt(known);
  }

  private String symbol() {
    if (sees("[:")) {
      throw place().error("inline Java code is not supported");
    } else if (sees("<=")) {
      throw place().error("write =< for 'at most'");
    } else if (sees("!=")) {
      throw place().error("write =\\= for unequal integers, or \\= for unequal graphs");
    }
    for (String symbol : SYMBOLS) {
      if (sees(symbol)) {
        return take(symbol.length());
      }
    }
    int odd = peek(0);
    String shown = odd > ' ' && odd <= '~' ? "'" + (char) odd + "'" : "U+%04X".formatted(odd);
    throw place().error("unexpected character " + shown);
  }

  private boolean sees(String prefix) {
    return text.startsWith(prefix, at);
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? text.codePointAt(at + ahead) : -1;
  }

  private String take(int length) {
    int start = at;
    while (at < start + length) {
      advance();
    }
    return text.substring(start, at);
  }

  private int advance() {
    int passed = peek(0);
    at += Character.charCount(passed);
    boolean endsLine = passed == '\n' || (passed == '\r' && !sees("\n"));
    line += endsLine ? 1 : 0;
    column = endsLine ? 1 : column + 1;
    return passed;
  }

  private Place place() {
    return new Place(file, line, column);
  }
}
