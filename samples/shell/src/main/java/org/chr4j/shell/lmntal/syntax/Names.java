package org.chr4j.shell.lmntal.syntax;

import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;

/** How names are spelt. An atom's name is a CHR atom, number or string. */
public final class Names {
  public static final Term CONS = Terms.atom(".");
  public static final Term NIL = Terms.atom("[]");
  public static final Term CONNECTOR = Terms.atom("=");

  /** The atom that ends a link to a cell. */
  public static final Term PLUS = Terms.atom("+");

  static final String ESCAPES = "ntr\\'\"";
  static final String ESCAPED = "\n\t\r\\'\"";

  private Names() {}

  /** Returns a name as a program would write it. */
  public static String spell(Term name) {
    if (name instanceof Text) {
      return quote(name.asString(), '"');
    } else if (isNumber(name)) {
      return name.toString();
    }
    String text = name.asString();
    String[] parts = text.split("\\.", 2);
    return isWord(parts[0]) && isWord(parts[parts.length - 1]) ? text : quote(text, '\'');
  }

  /** Returns whether a name is an integer or a float. */
  public static boolean isNumber(Term name) {
    return name instanceof Int || name instanceof BigInt || name instanceof Real;
  }

  /** Returns the text of a name that is no number or string, or else the empty string. */
  public static String symbol(Term name) {
    return name instanceof Text || isNumber(name) ? "" : name.asString();
  }

  static boolean startsLink(int character) {
    return character == '_' || Character.isUpperCase(character);
  }

  static boolean startsAtom(int character) {
    return Character.isLetter(character) && !startsLink(character);
  }

  static boolean continues(int character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }

  private static boolean isWord(String text) {
    return !text.isEmpty()
        && startsAtom(text.codePointAt(0))
        && text.codePoints().allMatch(Names::continues);
  }

  private static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (char character : text.toCharArray()) {
      int escape = ESCAPED.indexOf(character);
      boolean otherQuote = character == (quote == '"' ? '\'' : '"');
      if (escape < 0 || otherQuote) {
        quoted.append(character);
      } else {
        quoted.append('\\').append(ESCAPES.charAt(escape));
      }
    }
    return quoted.append(quote).toString();
  }
}
