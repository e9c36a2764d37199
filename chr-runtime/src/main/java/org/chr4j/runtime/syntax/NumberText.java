package org.chr4j.runtime.syntax;

import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Not for users: reads a text that is one number, for {@code atom_number/2} and its like. */
public final class NumberText {
  private NumberText() {}

  /** Returns the number, which may have a sign, or null if the text is anything else. */
  public static @Nullable Term read(String text) {
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    if (!Chars.isDigit(Chars.at(text, start))) {
      return null;
    }
    Token token = NumberScanner.scan(text, start);
    Term value =
        token.type() == Token.Type.NUMBER && token.end() == text.length() ? token.value() : null;
    if (value == null || !negative) {
      return value;
    }
    return value instanceof Real real
        ? Real.of(-real.value())
        : Terms.of(value.asBigInteger().negate());
  }
}
