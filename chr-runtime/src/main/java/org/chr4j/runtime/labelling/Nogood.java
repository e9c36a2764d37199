package org.chr4j.runtime.labelling;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;

/** Decisions and labels of the caller's that together leave no solution, or rule out a value. */
final class Nogood {
  private static final Comparator<Decision> EARLIEST_FIRST =
      Comparator.comparingLong(decision -> decision.step);

  final NavigableSet<Decision> decisions = new TreeSet<>(EARLIEST_FIRST);
  final SortedSet<Integer> assumptions = new TreeSet<>();

  void addAll(Nogood other) {
    decisions.addAll(other.decisions);
    assumptions.addAll(other.assumptions);
  }

  /** Returns whether none of its decisions has been taken back. */
  boolean applies() {
    for (Decision decision : decisions) {
      if (!decision.stands) {
        return false;
      }
    }
    return true;
  }
}
