package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The propagations that have fired, and have not been blocked since. */
final class History {
  private final Set<ParsedRule.Key> fired;

  /** Those that may or may not fire again, since it is open whether a block was noticed. */
  private final Set<ParsedRule.Key> doubtful;

  History() {
    this(Set.of(), Set.of());
  }

  private History(Set<ParsedRule.Key> fired, Set<ParsedRule.Key> doubtful) {
    this.fired = new HashSet<>(fired);
    this.doubtful = new HashSet<>(doubtful);
  }

  History copy() {
    return new History(fired, doubtful);
  }

  void add(ParsedRule.Key key) {
    fired.add(key);
    doubtful.remove(key);
  }

  boolean forbids(ParsedRule.Key key) {
    return fired.contains(key) && !doubtful.contains(key);
  }

  boolean excuses(ParsedRule.Key key) {
    return fired.contains(key);
  }

  void forgetBlockedBy(Stored added, List<Stored> store) {
    for (ParsedRule.Key key : blockable(store)) {
      if (key.rule().negatedHeads().anyMatch(head -> head.symbol().equals(added.symbol))) {
        Set<Stored> blockers = key.rule().blockers(key, store);
        if (blockers == null) {
          doubtful.add(key);
        } else if (blockers.contains(added)) {
          forget(key);
        }
      }
    }
  }

  /**
   * Returns what a binding has just blocked. Constraints wake in any order, so a blocker can be
   * gone again before it is noticed.
   */
  List<ParsedRule.Key> doubtBlocked(List<Stored> store) {
    List<ParsedRule.Key> blocked = new ArrayList<>();
    for (ParsedRule.Key key : blockable(store)) {
      Set<Stored> blockers = key.rule().blockers(key, store);
      if ((blockers == null || !blockers.isEmpty()) && doubtful.add(key)) {
        blocked.add(key);
      }
    }
    return blocked;
  }

  /** Forgets those that are still blocked when all have woken. A passive head notices nothing. */
  void forgetIfBlocked(List<ParsedRule.Key> keys, List<Stored> store) {
    for (ParsedRule.Key key : keys) {
      Set<Stored> blockers = key.rule().blockers(key, store);
      if (blockers != null && !blockers.isEmpty() && !key.rule().hasPassiveHead()) {
        forget(key);
      }
    }
  }

  private void forget(ParsedRule.Key key) {
    fired.remove(key);
    doubtful.remove(key);
  }

  private List<ParsedRule.Key> blockable(List<Stored> store) {
    return fired.stream()
        .filter(key -> key.rule().hasAbsence() && store.containsAll(key.heads()))
        .toList();
  }
}
