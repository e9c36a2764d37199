package org.chr4j.processor.random.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * A rule that matches facts and tells one {@link Firing}. No head matches that, so what a rule must
 * do follows from the facts alone.
 *
 * @param kept how many of the heads stay, from the left
 */
record ValueRule(
    int number,
    String text,
    int heads,
    int kept,
    Condition condition,
    Function<Frame, List<Object>> result) {

  /** One way in which a rule matches: a firing, and the places of the elements that it took. */
  record Match(Firing firing, List<Integer> positions) {}

  boolean removes() {
    return kept < heads;
  }

  boolean hasAbsence() {
    return text.contains("absent(");
  }

  /** Which of several {@code each} is the outer loop is open. */
  boolean walksInOrder() {
    return text.indexOf("each(") == text.lastIndexOf("each(");
  }

  List<Match> matches(Collection<Fact> store) {
    return matches(store, Map.of());
  }

  List<Match> matchesWith(Fact fact, Collection<Fact> store) {
    return IntStream.range(0, heads)
        .mapToObj(head -> matches(store, Map.of(head, fact)))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns whether a firing is the first match on its facts, in the order of their lists. */
  boolean startsWith(Firing firing, Map<Long, Fact> store) {
    Map<Integer, Fact> pinned = new HashMap<>();
    firing.ids().forEach(id -> pinned.put(pinned.size(), store.get(id)));
    return store.keySet().containsAll(firing.ids())
        && matches(store.values(), pinned).stream()
            .limit(walksInOrder() ? 1 : Long.MAX_VALUE)
            .anyMatch(first -> first.firing().equals(firing));
  }

  List<Long> removedBy(Firing firing) {
    return firing.ids().subList(kept, heads);
  }

  private List<Match> matches(Collection<Fact> store, Map<Integer, Fact> pinned) {
    Frame frame = new Frame(store, pinned);
    List<Match> matches = new ArrayList<>();
    condition
        .search()
        .any(
            frame,
            () -> {
              List<Long> ids = frame.facts.stream().map(Fact::id).toList();
              List<Term> values = result.apply(frame).stream().map(Terms::of).toList();
              matches.add(new Match(new Firing(number, ids, values), List.copyOf(frame.positions)));
              return false;
            });
    return matches;
  }
}
