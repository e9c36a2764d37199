package org.chr4j.processor.parse;

import java.util.List;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.syntax.Syntax;

/**
 * A rule taken apart.
 *
 * @param name its name, or {@code rule7} for the seventh if it has none
 * @param heads kept heads, then removed ones
 * @param guard the conjuncts of the guard
 * @param body the conjuncts of the body
 */
public record RuleSyntax(
    Place place,
    String name,
    List<Head> heads,
    List<Absence> absences,
    List<Syntax> guard,
    List<Syntax> body) {
  /** A head; {@code negated} if it is written after {@code not}. */
  public record Head(Syntax constraint, boolean negated, boolean removed, boolean passive) {}

  /** Constraints that must not be in the store together with their guard holding. */
  public record Absence(Syntax whole, List<Head> heads, List<Syntax> guard) {}

  /** Returns the text that it was read from. */
  public Source source() {
    return place.source();
  }

  /** Returns the rule as it is written. */
  public String text() {
    return source().text().substring(place.start(), place.end());
  }
}
