package org.chr4j.runtime.syntax;

import java.util.regex.Pattern;
import org.chr4j.runtime.syntax.Token.Type;
import org.jspecify.annotations.Nullable;

/** Recognises Java's syntax at a syntax error, and says how a rule writes the same. */
final class JavaHabits {
  /** What follows {@code //} in a comment and hardly in a division: a plain word, or two words. */
  private static final Pattern PROSE =
      Pattern.compile("\\h*+(\\p{Ll}\\w*+(?![(]|\\.\\w)|\\p{L}\\w*+:?\\h++(?!mod|rem|is)\\p{L})");

  private JavaHabits() {}

  /** Whether the token is a {@code //} that is more likely a comment than a division. */
  static boolean startsComment(Token token, boolean followsOperand, String text) {
    return token.type() == Type.NAME
        && token.text().startsWith("//")
        && (!followsOperand
            || !token.is("//")
            || PROSE.matcher(text).region(token.end(), text.length()).lookingAt());
  }

  /** Advice for a token that cannot follow the one before it, or null if Java is not the cause. */
  static @Nullable String advice(Token before, Token found) {
    if (before.is("!")) {
      return "write `not ok(N)` or `\\+ ok(N)` to negate a goal, and `absent(c(N))` for a head";
    }
    if (before.type() == Type.NUMBER
        && before.end() == found.start()
        && found.text().matches("[lLfFdD]")) {
      return "a number takes no suffix: write 5 for any integer, and 5.0 for a float";
    }

    if (found.is("::") || (before.is("(") && found.is(")"))) {
      return "a lambda or a method reference belongs in a Java method, which the rule can call";
    }
    if (found.is("[")) {
      return "an element is read by a method, as in `L.get(0)`";
    }
    return switch (found.type() == Type.NAME ? found.text() : "") {
      case "&&" -> "write a comma for \"and\"";
      case "&" -> "write a comma for \"and\", or `/\\` on bits";
      case "?" -> "a conditional is a goal, as in `( N > 0 -> X = a ; X = b )`";
      case "++", "--", "+=", "-=", "*=", "/=" ->
          "a variable never changes: name the new value, as in `M is N + 1`";
      default -> null;
    };
  }
}
