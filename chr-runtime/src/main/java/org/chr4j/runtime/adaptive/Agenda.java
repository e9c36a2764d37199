package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Facts that wait to be activated, first in, first out. It can return to its last commit. */
final class Agenda {
  private final List<Fact> facts = new ArrayList<>();
  private int taken;
  private int committed;
  private int purgeAt = 16;

  void add(Fact fact) {
    if (!fact.queued) {
      fact.queued = true;
      facts.add(fact);
    }
  }

  @Nullable Fact take() {
    while (taken < facts.size()) {
      Fact fact = facts.get(taken++);
      fact.queued = false;
      if (fact.isPresent()) {
        return fact;
      }
    }
    return null;
  }

  /** Returns the waiting facts that are not in a store. */
  List<Fact> unstored() {
    return facts.subList(taken, facts.size()).stream()
        .filter(fact -> fact.isPresent() && !fact.isStored())
        .toList();
  }

  void commit() {
    if (taken == facts.size()) {
      facts.clear();
    } else if (taken > 0) {
      facts.subList(0, taken).clear();
    }
    taken = 0;
    // An inconsistent store takes nothing off the agenda, however much is added and deleted.
    if (facts.size() > purgeAt) {
      facts.removeIf(fact -> !fact.stands());
      purgeAt = 2 * facts.size() + 16;
    }
    committed = facts.size();
  }

  void rollback() {
    List<Fact> added = facts.subList(committed, facts.size());
    added.forEach(fact -> fact.queued = false);
    added.clear();
    facts.forEach(fact -> fact.queued = true);
    taken = 0;
  }
}
