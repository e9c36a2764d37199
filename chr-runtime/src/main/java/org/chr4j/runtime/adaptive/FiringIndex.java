package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.engine.RuleId;

/**
 * The firings that rest on a much used fact, by rule and heads. It may hold some that are undone.
 */
final class FiringIndex {
  private final Map<List<Object>, List<Firing>> byInstance = new HashMap<>();

  /** A firing's heads are not all known when the first of them hears of it. */
  private final List<Firing> unsorted = new ArrayList<>();

  private int size;

  FiringIndex(Premise owner) {
    for (int i = 0; i < owner.userCount; i++) {
      add(owner.user(i));
    }
  }

  void add(Firing firing) {
    unsorted.add(firing);
    size++;
  }

  int size() {
    return size;
  }

  boolean hasStanding(RuleId rule, Fact[] heads) {
    for (Firing firing : unsorted) {
      List<Object> instance = new ArrayList<>(List.of(firing.rule.index()));
      for (int i = 0; i < firing.headCount; i++) {
        instance.add(firing.head(i));
      }
      byInstance.computeIfAbsent(instance, key -> new ArrayList<>(1)).add(firing);
    }
    unsorted.clear();
    List<Object> instance = new ArrayList<>(List.of(rule.index()));
    Collections.addAll(instance, heads);
    List<Firing> firings = byInstance.get(instance);
    if (firings == null) {
      return false;
    }
    firings.removeIf(Firing::isForgotten);
    return firings.stream().anyMatch(Firing::stands);
  }
}
