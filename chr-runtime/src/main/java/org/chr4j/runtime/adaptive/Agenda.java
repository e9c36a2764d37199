package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.chr4j.runtime.view.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Facts that wait to be activated, and instances that wait to be tried again. The lowest stratum
 * goes first, and within it the oldest, as it would in a run from scratch: so what a deletion
 * revives comes before what was told while the store was inconsistent.
 */
final class Agenda {
  /** The stratum of no work. */
  static final int NONE = Integer.MAX_VALUE;

  /** A state that the agenda can return to. */
  record Mark(long arrivals, int taken) {}

  /** The work is a {@link Fact} or an {@link Instance}. */
  private record Entry(Object work, int stratum, long age, long arrival)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int order = stratum != other.stratum ? stratum - other.stratum : Long.compare(age, other.age);
      return order != 0 ? order : Long.compare(arrival, other.arrival);
    }

    /** A fact that was queued again for a lower stratum leaves its first entry behind. */
    boolean isDue() {
      return !(work instanceof Fact fact) || fact.queuedFor == stratum;
    }

    /** Returns whether it will never be due, and if so gives it up. */
    boolean lapses() {
      if (work instanceof Instance instance) {
        instance.queued = instance.isStored();
        return !instance.queued;
      }
      return !((Fact) work).stands();
    }

    void setQueued(boolean queued) {
      if (work instanceof Fact fact) {
        fact.queuedFor = queued ? (short) Math.min(fact.queuedFor, stratum) : Fact.UNQUEUED;
      } else {
        ((Instance) work).queued = queued;
      }
    }
  }

  private static final int LARGEST_TO_KEEP = 4096;

  private PriorityQueue<Entry> waiting = new PriorityQueue<>();

  /** What has been taken of the entries that were there at a mark. */
  private final List<Entry> taken = new ArrayList<>();

  private long arrivals;
  private long marked;
  private int purgeAt = 16;
  private boolean wasLarge;

  void add(Fact fact, int stratum) {
    if (stratum < fact.queuedFor) {
      add(new Entry(fact, stratum, fact.age, ++arrivals));
    }
  }

  void add(Instance instance) {
    if (!instance.queued && instance.isStored()) {
      add(new Entry(instance, instance.stratum(), Fact.of(instance.node(0)).age, ++arrivals));
    }
  }

  private void add(Entry entry) {
    entry.setQueued(true);
    waiting.add(entry);
    wasLarge |= waiting.size() > LARGEST_TO_KEEP;
  }

  /** Queues a fact that may have fired rules before. */
  void addAgain(Fact fact) {
    fact.revived = true;
    add(fact, 0);
  }

  int lowestStratum() {
    Entry first = waiting.peek();
    return first == null ? NONE : first.stratum();
  }

  /** Takes the first entry, and returns its work unless that has become pointless. */
  @Nullable Object take() {
    Entry entry = waiting.remove();
    if (entry.arrival() <= marked) {
      taken.add(entry);
    }
    if (!entry.isDue()) {
      return null;
    }
    entry.setQueued(false);
    return entry.work() instanceof Fact fact && !fact.isPresent() ? null : entry.work();
  }

  /** Returns the waiting facts that are not in a store. */
  List<Fact> unstored() {
    return waiting.isEmpty()
        ? List.of()
        : waiting.stream()
            .sorted()
            .map(Entry::work)
            .filter(work -> work instanceof Fact fact && fact.isPresent() && !fact.isStored())
            .map(Fact.class::cast)
            .distinct()
            .toList();
  }

  Mark mark() {
    marked = arrivals;
    return new Mark(arrivals, taken.size());
  }

  /** Gives up all marks. */
  void commit() {
    taken.clear();
    // An inconsistent store takes nothing off the agenda, however much is added and deleted.
    if (waiting.size() > purgeAt) {
      waiting.removeIf(Entry::lapses);
      purgeAt = 2 * waiting.size() + 16;
    } else if (wasLarge && waiting.isEmpty()) {
      waiting = new PriorityQueue<>();
      wasLarge = false;
    }
  }

  void rollback(Mark mark) {
    List<Entry> since = taken.subList(mark.taken(), taken.size());
    waiting.addAll(since);
    since.clear();
    waiting.forEach(entry -> entry.setQueued(false));
    waiting.removeIf(entry -> entry.arrival() > mark.arrivals());
    waiting.forEach(entry -> entry.setQueued(true));
  }

  /** Returns the facts that are due, in their order. Each knows its stratum. */
  List<Fact> facts() {
    return waiting.stream()
        .filter(Entry::isDue)
        .sorted()
        .map(Entry::work)
        .filter(work -> work instanceof Fact fact && !fact.forgotten && fact.stands())
        .map(Fact.class::cast)
        .distinct()
        .toList();
  }
}
