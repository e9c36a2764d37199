package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What must be matched together: the left side and the guard of a rule, or the inside of an {@code
 * absent} or an aggregate.
 *
 * @param heads kept heads, then removed ones
 * @param walks the {@code each(X, Items)} among the heads
 * @param guard the conjuncts of the guard
 */
public record Conjunction(
    Syntax whole,
    List<RuleSyntax.Head> heads,
    List<Syntax> walks,
    List<Aggregate> aggregates,
    List<Conjunction> absences,
    List<Syntax> guard) {
  /**
   * {@code Result is name(Expression, Heads | Guard)}, which is the whole of what it ranges over.
   */
  public record Aggregate(
      Syntax result, Syntax call, @Nullable Syntax expression, Conjunction over) {}

  /** Returns whether it has only heads, walks and a guard. */
  public boolean isFlat() {
    return aggregates.isEmpty() && absences.isEmpty();
  }

  /** Returns this conjunction and all within it. */
  public Stream<Conjunction> nested() {
    return Stream.concat(
        Stream.of(this),
        Stream.concat(aggregates.stream().map(Aggregate::over), absences.stream())
            .flatMap(Conjunction::nested));
  }

  /** Returns its own trees, without those of the conjunctions within it. */
  public List<Syntax> parts() {
    List<Syntax> parts = new ArrayList<>();
    for (RuleSyntax.Head head : heads) {
      if (head.whole() != null) {
        parts.add(head.whole());
      }
      parts.add(head.constraint());
    }
    parts.addAll(walks);
    aggregates.forEach(aggregate -> parts.add(aggregate.result()));
    parts.addAll(guard);
    return parts;
  }

  /** Returns all its trees. */
  public List<Syntax> allParts() {
    return nested()
        .flatMap(
            part ->
                Stream.concat(
                    part.parts().stream(),
                    part.aggregates.stream().flatMap(one -> Stream.ofNullable(one.expression()))))
        .toList();
  }

  Conjunction rewrite(UnaryOperator<Syntax> ofHead, UnaryOperator<Syntax> ofGoal) {
    return new Conjunction(
        whole,
        heads.stream()
            .map(
                head ->
                    new RuleSyntax.Head(
                        ofHead.apply(head.constraint()),
                        head.negated(),
                        head.removed(),
                        head.passive(),
                        head.whole()))
            .toList(),
        walks.stream().map(ofGoal).toList(),
        aggregates.stream()
            .map(
                one ->
                    new Aggregate(
                        ofGoal.apply(one.result()),
                        one.call(),
                        one.expression() == null ? null : ofGoal.apply(one.expression()),
                        one.over().rewrite(ofHead, ofGoal)))
            .toList(),
        absences.stream().map(absence -> absence.rewrite(ofHead, ofGoal)).toList(),
        guard.stream().map(ofGoal).toList());
  }
}
