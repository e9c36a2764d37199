package org.chr4j.shell.lmntal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.lmntal.syntax.Token.Kind;

/**
 * Reads a program by recursive descent.
 *
 * <pre>
 * process  = sentence {"." sentence}
 * sentence = items | [name "@@"] items ["\" items] ":-" [items "|"] items
 * items    = [term {"," term}]
 * </pre>
 */
public final class Parser {
  /** The infix operators, from the loosest to the tightest. All but ':' and '^' group left. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("= == === \\= \\== \\=== < =< > >= =:= =\\= <. =<. >. >=. =:=. =\\=.".split(" ")),
          Set.of(":"),
          Set.of("+", "-", "+.", "-."),
          Set.of("*", "/", "mod", "*.", "/."),
          Set.of("^"));

  private static final Set<String> PREFIXES = Set.of("+", "-", "+.", "-.");
  private static final Set<String> ENDS_OF_ITEMS = Set.of(".", ")", "}", "|", ":-", "\\");

  private final Lexer lexer;
  private Token token;
  private Token following;

  private Parser(Lexer lexer) {
    this.lexer = lexer;
    this.token = lexer.next();
    this.following = lexer.next();
  }

  /** Returns the items of the process that a file holds. */
  public static List<Syntax> parse(String file, String text) {
    Parser parser = new Parser(new Lexer(file, text));
    try {
      List<Syntax> process = parser.process();
      if (parser.token.kind() != Kind.END) {
        throw parser.expected("',' or '.'");
      }
      return process;
    } catch (StackOverflowError deep) {
      throw parser.token.place().error("this is nested too deeply");
    }
  }

  private List<Syntax> process() {
    List<Syntax> items = new ArrayList<>();
    do {
      items.addAll(sentence());
    } while (accept("."));
    return items;
  }

  private List<Syntax> sentence() {
    Place place = token.place();
    String name = null;
    if (following.is("@@") && token.kind() != Kind.SYMBOL) {
      name = advance().text();
      advance();
    }
    List<Syntax> first = items();
    if (name == null && !token.is("\\") && !token.is(":-")) {
      return first;
    }
    boolean keeps = accept("\\");
    List<Syntax> head = keeps ? concat(first, items()) : first;
    if (!accept(":-")) {
      throw expected("',' or ':-'");
    }
    List<Syntax> guard = List.of();
    List<Syntax> body = items();
    if (accept("|")) {
      guard = body;
      body = items();
    }
    if (token.is(":-")) {
      throw token
          .place()
          .error(
              "a second ':-'; end the rule before with '.', or put an inner rule in parentheses");
    }
    return List.of(new Syntax.Rule(place, name, head, guard, keeps ? concat(first, body) : body));
  }

  private List<Syntax> items() {
    return endsItems(token) ? List.of() : terms();
  }

  private List<Syntax> terms() {
    List<Syntax> terms = new ArrayList<>();
    do {
      terms.add(term(0));
    } while (accept(","));
    return terms;
  }

  /** Reads a term whose operators are all of this level or tighter. */
  private Syntax term(int loosest) {
    Syntax left = primary();
    for (int level = infixLevel(); level >= loosest; level = infixLevel()) {
      Token operator = advance();
      Syntax right = term(operator.is(":") || operator.is("^") ? level : level + 1);
      left = new Syntax.Atom(operator.place(), Terms.atom(operator.text()), List.of(left, right));
    }
    return left;
  }

  private int infixLevel() {
    if (token.kind() == Kind.SYMBOL || token.kind() == Kind.NAME) {
      for (int level = 0; level < LEVELS.size(); level++) {
        if (LEVELS.get(level).contains(token.text())) {
          return level;
        }
      }
    }
    return -1;
  }

  private Syntax primary() {
    Place place = token.place();
    return switch (token.kind()) {
      case NAME, QUOTED_NAME -> atom(place, Terms.atom(advance().text()));
      case STRING -> atom(place, Terms.of(advance().text()));
      case INTEGER, FLOAT -> atom(place, number(""));
      case LINK -> link();
      case PROCESS_CONTEXT -> context();
      case RULE_CONTEXT -> new Syntax.RuleContext(place, advance().text());
      case SYMBOL, END -> punctuated(place);
    };
  }

  private Syntax punctuated(Place place) {
    if (token.is("(")) {
      Token opening = advance();
      List<Syntax> items = process();
      close(opening, ")");
      return items.size() == 1 ? items.get(0) : new Syntax.Group(place, items);
    } else if (token.is("{")) {
      Token opening = advance();
      List<Syntax> items = process();
      close(opening, "}");
      boolean lastOfItem = following.is(",") || endsItems(following);
      return new Syntax.Cell(place, items, lastOfItem && accept("/"));
    } else if (token.is("[")) {
      return list(advance());
    } else if (token.is("*") && following.kind() == Kind.LINK) {
      return bundle();
    } else if (token.is("-") && following.isNumber() && !following.spaced()) {
      return atom(place, number(advance().text()));
    } else if (infixLevel() >= 0 && following.is("(") && !following.spaced()) {
      return atom(place, Terms.atom(advance().text()));
    } else if (token.kind() == Kind.SYMBOL && PREFIXES.contains(token.text())) {
      return new Syntax.Atom(place, Terms.atom(advance().text()), List.of(primary()));
    }
    throw expected("an atom, a link or a cell");
  }

  private Syntax atom(Place place, Term name) {
    List<Syntax> arguments = List.of();
    if (token.is("(") && token.place().line() == place.line()) {
      Token opening = advance();
      arguments = token.is(")") ? List.of() : terms();
      close(opening, ")");
    }
    return new Syntax.Atom(place, name, arguments);
  }

  private Term number(String sign) {
    Token number = advance();
    String digits = number.text();
    if (digits.startsWith("0x")) {
      return Terms.of(new BigInteger(sign + digits.substring(2), 16));
    } else if (number.kind() == Kind.INTEGER) {
      return Terms.of(new BigInteger(sign + digits));
    }
    double value = Double.parseDouble(sign + digits);
    if (Double.isInfinite(value)) {
      throw number.place().error("this number is too large for a float");
    }
    return Terms.of(value);
  }

  private Syntax link() {
    Token link = advance();
    if (token.is("(") && !token.spaced()) {
      throw link.place()
          .error(link.text() + " is a link; an atom's name starts in lower case or is quoted");
    }
    return new Syntax.Link(link.place(), link.text());
  }

  private Syntax list(Token opening) {
    if (accept("]")) {
      return atom(opening.place(), Names.NIL);
    }
    List<Syntax> elements = terms();
    Syntax list = accept("|") ? term(0) : new Syntax.Atom(token.place(), Names.NIL, List.of());
    close(opening, "]");
    for (int i = elements.size() - 1; i >= 0; i--) {
      Place place = i == 0 ? opening.place() : elements.get(i).place();
      list = new Syntax.Atom(place, Names.CONS, List.of(elements.get(i), list));
    }
    return list;
  }

  private Syntax context() {
    Token name = advance();
    if (!token.is("[")) {
      return new Syntax.Context(name.place(), name.text(), null, null);
    }
    Token opening = advance();
    List<Syntax> arguments = token.is("|") || token.is("]") ? List.of() : terms();
    Syntax.Bundle bundle = accept("|") ? bundle() : null;
    close(opening, "]");
    return new Syntax.Context(name.place(), name.text(), arguments, bundle);
  }

  private Syntax.Bundle bundle() {
    if (!token.is("*") || following.kind() != Kind.LINK) {
      throw expected("a bundle such as *X");
    }
    return new Syntax.Bundle(advance().place(), "*" + advance().text());
  }

  private void close(Token opening, String closing) {
    if (!accept(closing)) {
      throw expected(
          "',' or the '%s' that closes the %s at %s"
              .formatted(closing, opening.describe(), opening.place()));
    }
  }

  private boolean accept(String symbol) {
    boolean found = token.is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  private Token advance() {
    Token passed = token;
    token = following;
    following = lexer.next();
    return passed;
  }

  private InputException expected(String what) {
    return token.place().error("expected " + what + ", but found " + token.describe());
  }

  private static boolean endsItems(Token token) {
    return token.kind() == Kind.END
        || (token.kind() == Kind.SYMBOL && ENDS_OF_ITEMS.contains(token.text()));
  }

  private static List<Syntax> concat(List<Syntax> first, List<Syntax> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
