package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A rule taken apart.
 *
 * @param name its name, or {@code rule7} for the seventh if it has none
 * @param heads kept heads, then removed ones
 * @param walks the {@code each(X, Items)} among the heads
 * @param guard the conjuncts of the guard
 * @param body the conjuncts of the body
 */
public record RuleSyntax(
    Place place,
    String name,
    List<Head> heads,
    List<Syntax> walks,
    List<Absence> absences,
    List<Syntax> guard,
    List<Syntax> body) {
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
      Syntax.@Nullable Variable whole) {}

  /** Constraints that must not be in the store together with their guard holding. */
  public record Absence(Syntax whole, List<Head> heads, List<Syntax> walks, List<Syntax> guard) {}

  /** Returns all its trees: those of the heads, the absences, the guard and the body. */
  public List<Syntax> parts() {
    List<Syntax> parts = new ArrayList<>();
    addParts(heads, walks, parts);
    for (Absence absence : absences) {
      addParts(absence.heads(), absence.walks(), parts);
      parts.addAll(absence.guard());
    }
    parts.addAll(guard);
    parts.addAll(body);
    return parts;
  }

  private static void addParts(List<Head> heads, List<Syntax> walks, List<Syntax> parts) {
    for (Head head : heads) {
      if (head.whole() != null) {
        parts.add(head.whole());
      }
      parts.add(head.constraint());
    }
    parts.addAll(walks);
  }

  /** Returns the rule with the trees of its heads, and those of its goals, replaced. */
  public RuleSyntax rewrite(UnaryOperator<Syntax> ofHead, UnaryOperator<Syntax> ofGoal) {
    UnaryOperator<List<Syntax>> goals = trees -> trees.stream().map(ofGoal).toList();
    UnaryOperator<List<Head>> all =
        list ->
            list.stream()
                .map(
                    head ->
                        new Head(
                            ofHead.apply(head.constraint()),
                            head.negated(),
                            head.removed(),
                            head.passive(),
                            head.whole()))
                .toList();
    List<Absence> rewritten =
        absences.stream()
            .map(
                one ->
                    new Absence(
                        one.whole(),
                        all.apply(one.heads()),
                        goals.apply(one.walks()),
                        goals.apply(one.guard())))
            .toList();
    return new RuleSyntax(
        place,
        name,
        all.apply(heads),
        goals.apply(walks),
        rewritten,
        goals.apply(guard),
        goals.apply(body));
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
