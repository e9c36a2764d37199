package org.chr4j.runtime.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Computes label sets by walking the derivation graph backwards. */
final class Labels {
  private Labels() {}

  /** Returns the labels of the assumptions that the firings rest on. */
  static SortedSet<Integer> behind(Collection<Firing> firings) {
    SortedSet<Integer> labels = new TreeSet<>();
    Set<Firing> seen = new HashSet<>(firings);
    Deque<Firing> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Firing firing = pending.pop();
      if (firing.rule == Firing.ASSUMPTION) {
        labels.add((int) firing.serial);
      }
      for (int i = 0; i < firing.premiseCount(); i++) {
        Firing maker = firing.premise(i).maker;
        if (seen.add(maker)) {
          pending.push(maker);
        }
      }
    }
    return Collections.unmodifiableSortedSet(labels);
  }

  /** Returns the firings that made the bindings within a term. */
  static List<Firing> bindersOf(Term term) {
    List<Firing> firings = new ArrayList<>();
    for (Var variable : Cells.of(term, Cells.Reach.ALL)) {
      if (variable instanceof Cell cell && cell.isBound()) {
        firings.add(Binding.of(cell).maker);
      }
    }
    return firings;
  }
}
