package org.chr4j.runtime.syntax;

/** Joins printed tokens, with a space wherever two of them would be read as something else. */
final class TokenJoiner {
  private final StringBuilder text = new StringBuilder();
  private boolean afterPrefixOperator;

  void add(String token) {
    if (!text.isEmpty() && !token.isEmpty() && needsSpaceBefore(token.codePointAt(0))) {
      text.append(' ');
    }
    text.append(token);
    afterPrefixOperator = false;
  }

  void addPrefixOperator(String token) {
    add(token);
    afterPrefixOperator = true;
  }

  int length() {
    return text.length();
  }

  private boolean needsSpaceBefore(int next) {
    int last = text.codePointBefore(text.length());
    if (last == ' ') {
      return false;
    }
    // A parenthesis would open arguments, and a digit would make a negative number.
    if (afterPrefixOperator && (next == '(' || (last == '-' && Chars.isDigit(next)))) {
      return true;
    }
    return (Chars.isSymbol(last) && Chars.isSymbol(next))
        || (Chars.continuesWord(last) && Chars.continuesWord(next))
        || (last == '!' && next == '=');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
