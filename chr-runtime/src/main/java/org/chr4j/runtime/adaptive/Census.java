package org.chr4j.runtime.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.image.StoredNodes;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * Lists all that stands in a derivation. The graph keeps no such list, so this walks it both ways.
 */
final class Census {
  /** What was told from outside, oldest first. */
  final List<Fact> told = new ArrayList<>();

  /** In the order in which they fired. */
  final List<Firing> firings = new ArrayList<>();

  /** What the firings made, in the order in which they did. */
  final List<Premise> made = new ArrayList<>();

  private final IdentityHashMap<Premise, Integer> numbers = new IdentityHashMap<>();
  private final Set<Firing> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Premise> pending = new ArrayDeque<>();

  Census(AdaptiveEngine engine, StoredNodes stored) {
    DerivationGraph derivation = engine.derivation;
    stored.forEach((node, kind) -> reach(Fact.of(node)));
    derivation.assumptions.all().forEach(this::reach);
    derivation.agenda.facts().forEach(this::reach);
    engine.trail.namedCells().forEach(this::reachBindings);
    for (DerivationGraph.Failure at = derivation.failure; at != null; at = at.higher()) {
      reach(at.firing());
    }
    for (Premise premise; (premise = pending.poll()) != null; ) {
      spread(premise);
    }
    told.sort(Comparator.comparingLong(fact -> fact.age));
    firings.sort(Comparator.comparingLong(firing -> firing.serial));
    firings.forEach(firing -> made.addAll(madeBy(firing)));
    int number = 0;
    for (List<? extends Premise> part : List.of(told, made)) {
      for (Premise premise : part) {
        numbers.put(premise, number++);
      }
    }
  }

  static List<Premise> madeBy(Firing firing) {
    List<Premise> premises = new ArrayList<>();
    for (Premise premise = firing.made; premise != null; premise = premise.sibling) {
      premises.add(premise);
    }
    Collections.reverse(premises);
    return premises;
  }

  boolean has(Premise premise) {
    return numbers.containsKey(premise);
  }

  int numberOf(Premise premise) {
    return Objects.requireNonNull(numbers.get(premise));
  }

  private void reach(Premise premise) {
    if (numbers.putIfAbsent(premise, -1) == null) {
      pending.add(premise);
    }
  }

  private void reach(Firing firing) {
    if (firing.stands() && firing.serial != 0 && reached.add(firing)) {
      firings.add(firing);
      madeBy(firing).forEach(this::reach);
      for (int i = 0; i < firing.premiseCount(); i++) {
        reach(firing.premise(i));
      }
    }
  }

  private void spread(Premise premise) {
    reach(premise.maker);
    for (int i = 0; i < premise.userCount; i++) {
      reach(premise.user(i));
    }
    if (premise.absorbed != null) {
      premise.absorbed.pairs().forEach(this::reach);
    }
    if (premise instanceof Fact fact) {
      if (fact.maker.serial == 0) {
        told.add(fact);
      }
      if (fact.consumer != null) {
        reach(fact.consumer);
      }
      if (fact.sources != null) {
        fact.sources.facts().forEach(this::reach);
      }
      reachBindings(fact.toTerm());
    }
  }

  private void reachBindings(Term term) {
    if (Cells.occurIn(term)) {
      for (Var variable : Cells.of(term, Cells.Reach.WRITTEN)) {
        if (variable instanceof Cell cell && cell.isBound()) {
          reach(Binding.of(cell));
        }
      }
    }
  }
}
