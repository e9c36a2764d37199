package org.chr4j.samples.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads one line by recursive descent. Application binds tighter than {@code +}. */
final class Parser {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_']*");
  private static final Pattern NUMERAL = Pattern.compile("[0-9]+");
  private static final Pattern TOKEN = Pattern.compile(NAME + "|" + NUMERAL + "|\\S");
  private static final Set<String> KEYWORDS =
      Set.of("let", "in", "if", "then", "else", "true", "false");
  private static final Set<String> OPERAND_STARTS = Set.of("(", "true", "false");

  /** Bounds the depth of the tree, since this parser and a record's methods both recurse. */
  private static final int MOST_TOKENS = 500;

  private final int number;
  private final String text;
  private final List<MatchResult> tokens;
  private final List<Span> spans = new ArrayList<>();
  private int next;

  private Parser(int number, String text) {
    this.number = number;
    this.text = text;
    this.tokens = TOKEN.matcher(text).results().toList();
  }

  /** Parses the line of that number, or throws an {@link IllegalArgumentException} with a place. */
  static Line parse(int number, String text) {
    return new Parser(number, text).line();
  }

  private Line line() {
    if (tokens.size() > MOST_TOKENS) {
      next = MOST_TOKENS;
      throw expected("at most " + MOST_TOKENS + " tokens in a line");
    }
    boolean named = tokens.size() > 1 && tokens.get(1).group().equals("=");
    Optional<String> name = named ? Optional.of(nameBefore("=")) : Optional.empty();
    Expr value = expression();
    if (next < tokens.size()) {
      throw expected("the end of the line");
    }
    return new Line(text, name, value, List.copyOf(spans));
  }

  private Expr expression() {
    int start = next;
    if (accept("\\")) {
      String parameter = nameBefore(".");
      Expr body = expression();
      return new Expr.Lambda(spanFrom(start), parameter, body);
    }
    if (accept("let")) {
      String name = nameBefore("=");
      Expr value = expressionBefore("in");
      Expr body = expression();
      return new Expr.Let(spanFrom(start), name, value, body);
    }
    if (accept("if")) {
      Expr test = expressionBefore("then");
      Expr yes = expressionBefore("else");
      Expr no = expression();
      return new Expr.If(spanFrom(start), test, yes, no);
    }
    Expr sum = application();
    while (accept("+")) {
      Expr right = application();
      sum = new Expr.Sum(spanFrom(start), sum, right);
    }
    return sum;
  }

  private Expr application() {
    int start = next;
    Expr function = operand();
    while (atName() || atNumeral() || OPERAND_STARTS.contains(peek())) {
      Expr argument = operand();
      function = new Expr.Apply(spanFrom(start), function, argument);
    }
    return function;
  }

  private Expr operand() {
    int start = next;
    String word = peek();
    if (accept("true") || accept("false")) {
      return new Expr.Bool(spanFrom(start), word.equals("true"));
    }
    if (atNumeral()) {
      next++;
      return new Expr.Numeral(spanFrom(start), word);
    }
    if (atName()) {
      next++;
      return new Expr.Name(spanFrom(start), word);
    }
    if (!accept("(")) {
      throw expected("a name, a literal or '('");
    }
    Expr left = expression();
    if (accept(",")) {
      Expr right = expressionBefore(")");
      return new Expr.Pair(spanFrom(start), left, right);
    }
    require(")");
    return left;
  }

  private Expr expressionBefore(String word) {
    Expr expression = expression();
    require(word);
    return expression;
  }

  private String nameBefore(String word) {
    if (!atName()) {
      throw expected("a name");
    }
    String name = tokens.get(next++).group();
    require(word);
    return name;
  }

  private boolean atName() {
    return NAME.matcher(peek()).matches() && !KEYWORDS.contains(peek());
  }

  private boolean atNumeral() {
    return NUMERAL.matcher(peek()).matches();
  }

  private void require(String word) {
    if (!accept(word)) {
      throw expected("'" + word + "'");
    }
  }

  private boolean accept(String word) {
    boolean found = peek().equals(word);
    if (found) {
      next++;
    }
    return found;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next).group() : "";
  }

  private Span spanFrom(int start) {
    var span = new Span(number, tokens.get(start).start() + 1, tokens.get(next - 1).end());
    spans.add(span);
    return span;
  }

  private IllegalArgumentException expected(String what) {
    boolean ended = next == tokens.size();
    int column = 1 + (ended ? text.length() : tokens.get(next).start());
    String found = ended ? "the line ends" : "found '" + peek() + "'";
    return new IllegalArgumentException(
        "%s:%s: expected %s, but %s".formatted(number, column, what, found));
  }
}
