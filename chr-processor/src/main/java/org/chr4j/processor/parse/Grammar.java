package org.chr4j.processor.parse;

import java.util.List;
import java.util.Objects;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Text;

/**
 * Translates a grammar rule to a clause. Each new variable stands at the place of the part that
 * uses it, since places decide which variables a branch keeps to itself.
 */
final class Grammar {
  private final Source source;
  private int variables;

  Grammar(Source source) {
    this.source = source;
  }

  Syntax translate(Syntax rule) {
    Syntax left = Trees.argument(rule, 0);
    boolean pushesBack = Trees.is(left, ",", 2);
    Syntax head = pushesBack ? Trees.argument(left, 0) : left;
    if (Trees.name(head) == null) {
      throw bad(head, "the head of a grammar rule must be an atom or a compound term");
    }
    String before = fresh();
    String after = fresh();
    String rest = pushesBack ? fresh() : after;
    Syntax body = body(Trees.argument(rule, 1), before, rest);
    if (pushesBack) {
      body = Trees.apply(",", rule, body, body(Trees.argument(left, 1), after, rest));
    }
    return Trees.apply(":-", rule, nonterminal(head, before, after), body);
  }

  private Syntax body(Syntax part, String before, String after) {
    if (part instanceof Syntax.Variable) {
      return nonterminal(Trees.apply("phrase", part, part), before, after);
    } else if (part instanceof Syntax.Constant constant && constant.value() instanceof Text text) {
      return body(Trees.of(DoubleQuotes.CODES.read(text.value()), part), before, after);
    } else if (part instanceof Syntax.Items list && list.tail() == null) {
      Syntax terminals =
          new Syntax.Items(list.items(), variable(after, part), part.start(), part.end());
      return Trees.apply("=", part, variable(before, part), terminals);
    }
    Syntax same = Trees.apply("=", part, variable(before, part), variable(after, part));
    List<Syntax> parts = Trees.arguments(part);
    return switch (Trees.indicator(part)) {
      case ",/2" -> sequence(part, before, after);
      case "->/2", "*->/2" -> {
        String middle = fresh();
        yield Trees.withChildren(
            part, List.of(body(parts.get(0), before, middle), body(parts.get(1), middle, after)));
      }
      case ";/2", "|/2" ->
          Trees.apply(
              ";", part, body(parts.get(0), before, after), body(parts.get(1), before, after));
      case "\\+/1" ->
          Trees.apply(
              ",", part, Trees.apply("\\+", part, body(parts.get(0), before, fresh())), same);
      case "{}/1" -> Trees.apply(",", part, parts.get(0), same);
      case "!/0" -> Trees.apply(",", part, part, same);
      case "{}/0" -> same;
      case "" -> {
        if (part instanceof Syntax.Items || !Trees.isList(part)) {
          throw bad(
              part, source.textOf(part) + " is neither a nonterminal nor a list of terminals");
        }
        yield same;
      }
      default -> nonterminal(part, before, after);
    };
  }

  private Syntax sequence(Syntax whole, String before, String after) {
    List<Syntax> parts = Trees.conjuncts(whole);
    Syntax rest = null;
    String next = after;
    for (int i = parts.size() - 1; i >= 0; i--) {
      String from = i == 0 ? before : fresh();
      Syntax goal = body(parts.get(i), from, next);
      rest = rest == null ? goal : Trees.apply(",", whole, goal, rest);
      next = from;
    }
    return Objects.requireNonNull(rest);
  }

  private static Syntax nonterminal(Syntax name, String before, String after) {
    return Trees.extend(name, name, List.of(variable(before, name), variable(after, name)));
  }

  private static Syntax variable(String name, Syntax at) {
    return new Syntax.Variable(name, at.start(), at.end());
  }

  /** No variable of a program has a quote in its name. */
  private String fresh() {
    return "_S'" + ++variables;
  }

  private Rejection bad(Syntax where, String reason) {
    return Message.BAD_CLAUSE.at(source.at(where), reason).reject();
  }
}
