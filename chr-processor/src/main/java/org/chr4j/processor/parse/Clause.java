package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.syntax.Syntax;

/** A Prolog clause, with {@code true} for the body of a fact. */
public record Clause(Place place, Syntax head, Syntax body) {
  /** Takes a clause, a fact or a grammar rule apart. */
  static Clause of(Source source, Syntax tree) {
    Syntax whole = Trees.is(tree, "-->", 2) ? new Grammar(source).translate(tree) : tree;
    boolean isRule = Trees.is(whole, ":-", 2);
    Syntax head = isRule ? Trees.argument(whole, 0) : whole;
    while (Trees.is(head, ":", 2)) {
      head = Trees.argument(head, 1);
    }
    if (Trees.name(head) == null) {
      throw Message.BAD_CLAUSE
          .at(source.at(head), "the head of a clause must be an atom or a compound term")
          .reject();
    }
    Syntax body = isRule ? Trees.argument(whole, 1) : Trees.atom("true", tree);
    Sizes.check(Trees.arguments(head).size(), Sizes.ARITY, "arguments", source.at(head));
    return new Clause(source.at(tree), head, body);
  }

  /** Returns whether its body is {@code true}. */
  public boolean isFact() {
    return Trees.is(body, "true", 0);
  }

  /** Returns it as a rule without heads, whose body is its head and then its goals. */
  public RuleSyntax asRule() {
    List<Syntax> parts = new ArrayList<>(List.of(head));
    parts.addAll(Trees.conjuncts(body));
    Sizes.check(parts.size(), Sizes.BODY_GOALS, "goals in the body", place);
    for (Syntax part : parts) {
      Sizes.check(
          Sizes.symbols(part), Sizes.GOAL_SYMBOLS, "symbols in one goal", place.source().at(part));
    }
    Conjunction nothing =
        new Conjunction(head, List.of(), List.of(), List.of(), List.of(), List.of());
    return new RuleSyntax(place, Trees.indicator(head), nothing, List.copyOf(parts));
  }
}
