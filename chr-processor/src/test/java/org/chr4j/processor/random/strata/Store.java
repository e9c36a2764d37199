package org.chr4j.processor.random.strata;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The oracle's constraints, oldest first, and its bindings. */
final class Store {
  private static final int LARGEST = 150;

  /** A constraint with its identity. */
  record Entry(int age, Fact fact) {}

  /** Says that an edit makes more constraints than a quick test can afford. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Map<Relation, List<Entry>> entries = new LinkedHashMap<>();
  private final Map<Hole, Object> bindings = new HashMap<>();
  private int clock;

  Store copy() {
    Store copy = new Store();
    entries.forEach((relation, all) -> copy.entries.put(relation, new ArrayList<>(all)));
    copy.bindings.putAll(bindings);
    copy.clock = clock;
    return copy;
  }

  List<Entry> of(Relation relation) {
    return entries.computeIfAbsent(relation, key -> new ArrayList<>());
  }

  void add(Fact fact) {
    if (of(fact.relation()).size() == LARGEST) {
      throw new TooLarge();
    }
    of(fact.relation()).add(new Entry(clock++, fact));
  }

  Optional<Entry> find(Fact fact) {
    Fact wanted = resolve(fact);
    return of(fact.relation()).stream()
        .filter(entry -> resolve(entry.fact()).equals(wanted))
        .findFirst();
  }

  void remove(Entry entry) {
    of(entry.fact().relation()).remove(entry);
  }

  /** Unifies; of two holes the one with the lower index stays. */
  boolean unify(Object left, Object right) {
    Object a = resolve(left);
    Object b = resolve(right);
    if (a instanceof Hole hole && !(b instanceof Hole other && other.index() >= hole.index())) {
      bindings.put(hole, b);
    } else if (b instanceof Hole hole && !a.equals(b)) {
      bindings.put(hole, a);
    }
    return resolve(a).equals(resolve(b));
  }

  Object resolve(Object value) {
    return value instanceof Hole hole && bindings.containsKey(hole)
        ? resolve(bindings.get(hole))
        : value;
  }

  Fact resolve(Fact fact) {
    return new Fact(fact.relation(), fact.values().stream().map(this::resolve).toList());
  }

  /** Returns the constraints, and an equation for each hole. */
  Multiset<Fact> picture() {
    Multiset<Fact> picture = HashMultiset.create();
    entries.values().forEach(all -> all.forEach(entry -> picture.add(resolve(entry.fact()))));
    for (int i = 0; i < Hole.COUNT; i++) {
      picture.add(new Fact(Relation.EQUAL, List.of(new Hole(i), resolve(new Hole(i)))));
    }
    return picture;
  }
}
