package org.chr4j.processor.random.values;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The oracle's search for the matches of one rule, by nested loops from left to right. */
final class Frame {
  final Map<String, Object> variables = new HashMap<>();

  /** The facts that fill the heads so far. */
  final List<Fact> facts = new ArrayList<>();

  /** The places in their lists of the elements so far. */
  final List<Integer> positions = new ArrayList<>();

  private final ListMultimap<String, Fact> store;
  private final Map<Integer, Fact> pinned;

  /** A head whose number is pinned can only be filled by that fact. */
  Frame(Collection<Fact> store, Map<Integer, Fact> pinned) {
    this.store = Multimaps.index(store, fact -> fact.relation().name());
    this.pinned = pinned;
  }

  List<Fact> candidates(Relation relation) {
    Fact only = pinned.get(facts.size());
    if (only == null) {
      return store.get(relation.name());
    }
    return only.relation().equals(relation) ? List.of(only) : List.of();
  }
}
