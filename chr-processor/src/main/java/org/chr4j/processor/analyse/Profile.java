package org.chr4j.processor.analyse;

import java.util.List;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/**
 * What is known about one kind of constraint.
 *
 * @param occurrences those that can fire, in the order they are tried
 * @param skipped the others, with the reasons
 * @param storedBefore how many occurrences are tried before it is stored; -1 if it never is
 * @param watched the arguments whose variables wake it
 * @param keys sets of arguments on which the rules let few constraints agree; only a hint
 * @param uniqueKeys sets of arguments on which no two stored constraints agree
 * @param asks whether its rules ask another handler, which can wake it too
 */
public record Profile(
    Symbol symbol,
    List<Occurrence> occurrences,
    List<Skipped> skipped,
    int storedBefore,
    List<Integer> watched,
    List<List<Integer>> keys,
    List<List<Integer>> uniqueKeys,
    boolean asks) {
  /** An occurrence that is left out. */
  public record Skipped(Occurrence occurrence, String reason) {}

  public boolean isStored() {
    return storedBefore >= 0;
  }

  /** Returns whether it can be activated again after it is stored. */
  public boolean wakes() {
    return isStored() && (asks || !watched.isEmpty());
  }

  /** Returns the occurrences tried before it is stored. */
  public List<Occurrence> early() {
    return isStored() ? occurrences.subList(0, storedBefore) : occurrences;
  }

  /** Returns the occurrences tried once it is stored. */
  public List<Occurrence> late() {
    return occurrences.subList(early().size(), occurrences.size());
  }

  /** Returns whether telling it never runs the rules of another constraint. */
  public boolean isLeaf() {
    return occurrences.stream().noneMatch(occurrence -> Steps.reachRules(occurrence.rule().body()));
  }

  /** Returns whether the rule keeps the best of those with one key, and is the only such rule. */
  public boolean isOrderedBy(Rule rule) {
    return Keys.keepsBest(rule)
        && occurrences.stream()
            .map(Occurrence::rule)
            .allMatch(other -> other.index() == rule.index() || !Keys.keepsBest(other));
  }

  /** Returns this profile for another constraint, or with rewritten occurrences. */
  Profile with(Symbol other, List<Occurrence> rewritten) {
    return new Profile(
        other,
        rewritten,
        other.equals(symbol) ? skipped : List.of(),
        storedBefore,
        watched,
        keys,
        uniqueKeys,
        asks);
  }
}
