package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Facts that wait to be activated. The oldest goes first, as it would in a run from scratch, so
 * that what a deletion revives comes before what was told while the store was inconsistent. The
 * agenda can return to its last commit.
 */
final class Agenda {
  private record Entry(Fact fact, long arrival) {}

  private static final Comparator<Entry> ORDER =
      Comparator.<Entry>comparingLong(entry -> entry.fact().age).thenComparingLong(Entry::arrival);

  private final PriorityQueue<Entry> waiting = new PriorityQueue<>(ORDER);

  /** What the running transaction has taken of the entries that were there before it. */
  private final List<Entry> taken = new ArrayList<>();

  private long arrivals;
  private long committed;
  private int purgeAt = 16;

  void add(Fact fact) {
    if (!fact.queued) {
      fact.queued = true;
      waiting.add(new Entry(fact, ++arrivals));
    }
  }

  /** Queues a fact that may have fired rules before. */
  void addAgain(Fact fact) {
    fact.revived = true;
    add(fact);
  }

  @Nullable Fact take() {
    for (Entry entry; (entry = waiting.poll()) != null; ) {
      if (entry.arrival() <= committed) {
        taken.add(entry);
      }
      entry.fact().queued = false;
      if (entry.fact().isPresent()) {
        return entry.fact();
      }
    }
    return null;
  }

  /** Returns the waiting facts that are not in a store. */
  List<Fact> unstored() {
    return waiting.stream()
        .sorted(ORDER)
        .map(Entry::fact)
        .filter(fact -> fact.isPresent() && !fact.isStored())
        .toList();
  }

  void commit() {
    taken.clear();
    committed = arrivals;
    // An inconsistent store takes nothing off the agenda, however much is added and deleted.
    if (waiting.size() > purgeAt) {
      waiting.removeIf(entry -> !entry.fact().stands());
      purgeAt = 2 * waiting.size() + 16;
    }
  }

  void rollback() {
    waiting.forEach(entry -> entry.fact().queued = false);
    waiting.removeIf(entry -> entry.arrival() > committed);
    waiting.addAll(taken);
    waiting.forEach(entry -> entry.fact().queued = true);
    taken.clear();
  }
}
