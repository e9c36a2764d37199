package org.chr4j.processor.reasoning.confluence;

import java.util.List;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.TermRule;

/**
 * Two firings of which one removes a constraint that the other needs.
 *
 * @param situation the smallest state that allows both; it carries the two bodies
 */
record CriticalPair(
    TermRule one,
    List<Integer> oneIds,
    TermRule other,
    List<Integer> otherIds,
    Situation situation) {
  Firing first() {
    return new Firing(one, oneIds, situation.carried().get(0));
  }

  Firing second() {
    return new Firing(other, otherIds, situation.carried().get(1));
  }

  CriticalPair in(Situation narrower) {
    return new CriticalPair(one, oneIds, other, otherIds, narrower);
  }

  int size() {
    return situation.constraints().size();
  }

  /** Returns whether the strongest history, which leaves only these two firings, allows another. */
  boolean historyAllows(Firing firing) {
    return !firing.rule().propagates()
        || firing.ids().stream().anyMatch(id -> id > size())
        || firing.token().equals(first().token())
        || firing.token().equals(second().token());
  }

  /** Names the rules. */
  String rules() {
    return one.index() == other.index()
        ? "two firings of rule " + one.name()
        : "rules " + one.name() + " and " + other.name();
  }
}
