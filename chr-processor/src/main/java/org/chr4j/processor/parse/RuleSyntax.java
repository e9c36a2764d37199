package org.chr4j.processor.parse;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.smchr.SatEngine;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A rule taken apart, or a query, whose body is then its name with its parameters.
 *
 * @param name its name, or {@code rule7} for the seventh if it has none
 * @param body the conjuncts of the body
 */
public record RuleSyntax(Place place, String name, Conjunction match, List<Syntax> body) {
  /**
   * A head.
   *
   * @param negated whether it is written after {@code not}
   * @param whole the variable in {@code X = order(...)}
   */
  public record Head(
      Syntax constraint,
      boolean negated,
      boolean removed,
      boolean passive,
      Syntax.@Nullable Variable whole) {
    /** Returns whether it is {@code X = Y} or {@code not X = Y}. */
    public boolean isEquation() {
      return Trees.is(constraint, SatEngine.EQUATION, 2);
    }
  }

  /** Returns whether an equation stands among its heads, or those of an absence or an aggregate. */
  public boolean hasEquation() {
    return match.nested().flatMap(part -> part.heads().stream()).anyMatch(Head::isEquation);
  }

  /** Returns the rule with other heads, and with more tests ahead of its guard. */
  public RuleSyntax with(List<Head> heads, List<Syntax> tests) {
    List<Syntax> guard = Stream.concat(tests.stream(), guard().stream()).toList();
    return new RuleSyntax(
        place,
        name,
        new Conjunction(
            match.whole(),
            List.copyOf(heads),
            match.walks(),
            match.aggregates(),
            match.absences(),
            guard),
        body);
  }

  /** Returns the kept heads, then the removed ones. */
  public List<Head> heads() {
    return match.heads();
  }

  /** Returns the conjuncts of the guard. */
  public List<Syntax> guard() {
    return match.guard();
  }

  /** Returns all its trees. */
  public List<Syntax> parts() {
    return Stream.concat(match.allParts().stream(), body.stream()).toList();
  }

  /** Returns the rule with the trees of its heads, and those of its goals, replaced. */
  public RuleSyntax rewrite(UnaryOperator<Syntax> ofHead, UnaryOperator<Syntax> ofGoal) {
    return new RuleSyntax(
        place, name, match.rewrite(ofHead, ofGoal), body.stream().map(ofGoal).toList());
  }

  /** Returns the text that it was read from. */
  public Source source() {
    return place.source();
  }

  /** Returns the rule as it is written. */
  public String text() {
    return source().text().substring(place.start(), place.end());
  }
}
