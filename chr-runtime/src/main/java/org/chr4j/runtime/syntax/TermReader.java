package org.chr4j.runtime.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.chr4j.runtime.syntax.SyntaxException.Kind;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Reads clauses in SWI-Prolog's syntax, in time proportional to the length of the text. Any text
 * gives a result or a {@link SyntaxException}.
 *
 * <p>Beyond SWI-Prolog, it reads Java's members ({@code O.total()}, {@code Color.RED}), takes
 * {@code !=} as one token, and lets a prefix operator stand as an atom before an infix operator or
 * a comma ({@code table/2}). It refuses rational numbers, dicts, and digits grouped by spaces.
 */
public final class TermReader {
  /**
   * The deepest nesting of a term. Brackets, operators and members each add a level; the items of a
   * list and the links of a right-nested chain of {@code ,} or of {@code ;} share one.
   */
  public static final int MAX_DEPTH = 400;

  /** The most tokens in one clause, which bounds the length of lists and chains. */
  public static final int MAX_TOKENS = 500_000;

  /** The most digits in one number. */
  public static final int MAX_DIGITS = 20_000;

  /** The most characters in one text. */
  public static final int MAX_TEXT_LENGTH = 16_000_000;

  private final String text;
  private final Operators operators;
  private final Lexer lexer;
  private boolean endedWithPeriod;
  private boolean refused;

  /**
   * Creates a reader at the start of the text.
   *
   * @param operators consulted anew for each clause, so a definition holds from the next clause on
   * @param percentAfterOperandIsError whether to refuse a {@code %} that follows an operand on the
   *     same line, where a Java programmer means the remainder; any other starts a comment
   */
  public TermReader(String text, Operators operators, boolean percentAfterOperandIsError) {
    this.text = text;
    this.operators = operators;
    this.lexer = new Lexer(text, operators, percentAfterOperandIsError);
  }

  /**
   * Reads exactly one term with the standard operators. Its variables are {@link Placeholder}s: one
   * for each name, and a new one for each {@code _}.
   *
   * @throws SyntaxException if the text is anything but one term and an optional period
   */
  public static Term parse(String text) {
    Map<String, Var> named = new HashMap<>();
    return parse(
        text,
        Operators.standard(),
        name ->
            name.equals("_")
                ? new Placeholder(null)
                : named.computeIfAbsent(name, Placeholder::new));
  }

  /**
   * Reads exactly one term.
   *
   * @param variables called from left to right for every occurrence of a variable, {@code _} too
   * @throws SyntaxException if the text is anything but one term and an optional period
   */
  public static Term parse(String text, Operators operators, Function<String, Var> variables) {
    TermReader reader = new TermReader(text, operators, false);
    Syntax syntax = reader.next();
    if (syntax == null) {
      throw new SyntaxException(
          Kind.MALFORMED, "expected a term but found the end of the text", text, text.length());
    }
    Token rest = new ClauseTokens(text, reader.lexer).peek();
    if (rest.type() != Token.Type.END_OF_TEXT) {
      throw new SyntaxException(
          Kind.MALFORMED, "expected one term, but more follows its period", text, rest.start());
    }
    return new TermBuilder(variables, text).build(syntax);
  }

  /**
   * Reads the next clause, which a period or the end of the text ends.
   *
   * @return the clause, or null if only layout and comments are left
   * @throws SyntaxException if the clause cannot be read; the next call goes on after it
   */
  public @Nullable Syntax next() {
    if (refused) {
      return null;
    }
    if (text.length() > MAX_TEXT_LENGTH) {
      refused = true;
      String reason = "a text may have at most " + MAX_TEXT_LENGTH + " characters; split it up";
      throw new SyntaxException(Kind.LIMIT, reason, text, MAX_TEXT_LENGTH);
    }
    ClauseTokens tokens = new ClauseTokens(text, lexer);
    if (tokens.isEmpty()) {
      return null;
    }
    try {
      return new Parser(tokens, operators).clause();
    } finally {
      endedWithPeriod = tokens.skipToEnd();
    }
  }

  /** Whether a period ended the last clause that was read or skipped. */
  public boolean endedWithPeriod() {
    return endedWithPeriod;
  }
}
