package org.chr4j.runtime.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.view.Finding;
import org.chr4j.runtime.view.Match;
import org.jspecify.annotations.Nullable;

/** What a part of the derivation rests on, found by walking it backwards. */
final class Grounds {
  private final SortedSet<Integer> labels = new TreeSet<>();
  private final List<Fact> insertions = new ArrayList<>();
  private final List<Fact> assumptions = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> pending = new ArrayDeque<>();
  private boolean readsViews;

  private Grounds() {}

  static Grounds of(@Nullable Firing firing) {
    Grounds grounds = new Grounds();
    if (firing != null) {
      grounds.add(firing);
    }
    return grounds.walk();
  }

  /** Returns the grounds of a fact, and of the values of its variables. */
  static Grounds of(Fact fact) {
    Grounds grounds = new Grounds();
    grounds.add(fact);
    grounds.addBindings(fact.toTerm());
    return grounds.walk();
  }

  static Grounds of(Term term) {
    Grounds grounds = new Grounds();
    grounds.addBindings(term);
    return grounds.walk();
  }

  SortedSet<Integer> labels() {
    return Collections.unmodifiableSortedSet(labels);
  }

  /** Returns the inserted facts, oldest first. */
  List<Fact> insertions() {
    return insertions;
  }

  /**
   * Returns the labelled and the inserted facts, so that neighbours in the derivation are close.
   */
  List<Fact> assumptions() {
    return assumptions;
  }

  /** Returns whether an absence or an aggregate is among them. */
  boolean readsViews() {
    return readsViews;
  }

  private void add(Object part) {
    if (seen.add(part)) {
      pending.push(part);
    }
  }

  private void addBindings(Term term) {
    for (Var variable : Cells.of(term, Cells.Reach.ALL)) {
      if (variable instanceof Cell cell && cell.isBound()) {
        add(Binding.of(cell));
      }
    }
  }

  private Grounds walk() {
    for (Object part; (part = pending.poll()) != null; ) {
      if (part instanceof Premise premise) {
        visit(premise);
      } else if (part instanceof Firing firing) {
        visit(firing);
      } else {
        visit((Match) part);
      }
    }
    insertions.sort(Comparator.comparingLong(fact -> fact.age));
    return this;
  }

  private void visit(Premise premise) {
    if (premise.maker.rule == Firing.ASSUMPTION) {
      labels.add(((Fact) premise).label);
      assumptions.add((Fact) premise);
    } else if (premise.maker.rule == Firing.INSERTION) {
      insertions.add((Fact) premise);
      assumptions.add((Fact) premise);
    } else {
      add(premise.maker);
    }
  }

  private void visit(Firing firing) {
    for (int i = 0; i < firing.premiseCount(); i++) {
      add(firing.premise(i));
    }
    if (firing instanceof ReadingFiring reading) {
      readsViews = true;
      reading.instance.findings().forEach(this::visit);
    }
  }

  private void visit(Finding finding) {
    finding.members().forEach(this::add);
    finding.findings().forEach(this::visit);
  }

  private void visit(Match member) {
    for (int i = 0; i < member.width(); i++) {
      add(Fact.of(member.node(i)));
      addBindings(member.node(i).toTerm());
    }
    member.findings().forEach(this::visit);
  }
}
