package org.chr4j.runtime.syntax;

import java.math.BigInteger;
import org.chr4j.runtime.syntax.Token.Type;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** Reads an unsigned number: 12, 1_000, 0x1F, 0o17, 0b11, 16'FF, 0'a, 2.5, 1e9, 1.0Inf, 1.5NaN. */
final class NumberScanner {
  private final String text;
  private final int start;

  private NumberScanner(String text, int start) {
    this.text = text;
    this.start = start;
  }

  static Token scan(String text, int start) {
    return new NumberScanner(text, start).number();
  }

  private Token number() {
    if (text.startsWith("0'", start)) {
      return QuotedScanner.scanCharacterCode(text, start);
    }
    int prefixed = at(start) == '0' ? radixOf(at(start + 1)) : 0;
    if (prefixed != 0) {
      return Chars.isDigit(at(start + 2), prefixed)
          ? integer(start + 2, prefixed)
          : Token.malformed(
              "a digit in base " + prefixed + " must follow " + text.substring(start, start + 2),
              start + 2,
              start + 2);
    }
    int end = skipDigits(start);
    if (at(end) == '\'' && end - start <= 2) {
      int radix = Integer.parseInt(text, start, end, 10);
      if (radix >= 2 && radix <= Character.MAX_RADIX && Chars.isDigit(at(end + 1), radix)) {
        return integer(end + 1, radix);
      }
    }
    if (at(end) == 'r' && Chars.isDigit(at(end + 1))) {
      return Token.malformed(
          "rational numbers are not supported; divide with `/`", start, skipDigits(end + 1));
    }
    boolean hasFraction = at(end) == '.' && Chars.isDigit(at(end + 1));
    int realEnd = skipExponent(hasFraction ? skipDigits(end + 1) : end);
    return realEnd > end ? real(realEnd) : integer(start, 10);
  }

  private Token integer(int from, int radix) {
    int end = from;
    while (Chars.isDigit(at(end), radix) || (at(end) == '_' && Chars.isDigit(at(end + 1), radix))) {
      end++;
    }
    if (end - from > TermReader.MAX_DIGITS) {
      return tooLong(end);
    }
    String digits = text.substring(from, end).replace("_", "");
    return token(Terms.of(new BigInteger(digits, radix)), end);
  }

  private Token real(int end) {
    if (end - start > TermReader.MAX_DIGITS) {
      return tooLong(end);
    }
    if (text.startsWith("1.0Inf", start)) {
      return token(Real.of(Double.POSITIVE_INFINITY), end + "Inf".length());
    }
    if (text.startsWith("1.5NaN", start)) {
      return token(Real.of(Double.NaN), end + "NaN".length());
    }
    double value = Double.parseDouble(text.substring(start, end));
    return Double.isInfinite(value)
        ? Token.malformed("this number is too large for a 64-bit float", start, end)
        : token(Real.of(value), end);
  }

  private int skipExponent(int from) {
    if (at(from) != 'e' && at(from) != 'E') {
      return from;
    }
    int digits = at(from + 1) == '+' || at(from + 1) == '-' ? from + 2 : from + 1;
    return Chars.isDigit(at(digits)) ? skipDigits(digits) : from;
  }

  private int skipDigits(int from) {
    int end = from;
    while (Chars.isDigit(at(end))) {
      end++;
    }
    return end;
  }

  private static int radixOf(int letter) {
    return switch (letter) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 0;
    };
  }

  private Token tooLong(int end) {
    String reason = "a number may have at most " + TermReader.MAX_DIGITS + " digits";
    return new Token(Type.OVER_LIMIT, reason, start, end);
  }

  private Token token(Term value, int end) {
    return new Token(Type.NUMBER, "", value, start, end);
  }

  private int at(int offset) {
    return Chars.at(text, offset);
  }
}
