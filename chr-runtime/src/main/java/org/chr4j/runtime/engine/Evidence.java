package org.chr4j.runtime.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * Finds the bindings that a test relied on, for the modes that must know. Matching itself records
 * nothing: once a rule fires, generated code repeats here which terms its tests inspected.
 */
public abstract class Evidence {
  private static final int SMALL = 64;

  private final List<Term> pairs = new ArrayList<>();

  protected Evidence() {}

  /**
   * Accounts for the bindings that lead from two terms to where they meet, or to two values. It may
   * {@link #require} other pairs, which were identical before those bindings were made.
   */
  protected abstract void explain(Term a, List<Cell> fromA, Term b, List<Cell> fromB);

  /** Notes that the outermost symbol of a term was inspected. */
  public final void look(Term term) {
    if (term instanceof Var variable && variable.isBound()) {
      walk(term, term.deref());
    }
  }

  /** Notes that all of a term was inspected. */
  public final void read(Term term) {
    if (term instanceof Var variable && !(variable.deref() instanceof Compound)) {
      look(term);
    } else if (Cells.occurIn(term)) {
      for (Var variable : Cells.of(term, Cells.Reach.ALL)) {
        look(variable);
      }
    }
  }

  /** Notes that two terms were found identical. */
  public final void compare(Term a, Term b) {
    if (a != b && (Cells.occurIn(a) || Cells.occurIn(b))) {
      walk(a, b);
    }
  }

  /** Adds a pair of identical terms to the explanation in progress. */
  protected final void require(Term a, Term b) {
    if (a != b) {
      pairs.add(a);
      pairs.add(b);
    }
  }

  private void walk(Term left, Term right) {
    IdentityHashMap<Term, Set<Term>> seen = null;
    require(left, right);
    for (int steps = 0; !pairs.isEmpty(); steps++) {
      Term b = pairs.remove(pairs.size() - 1);
      Term a = pairs.remove(pairs.size() - 1);
      if (steps == SMALL) {
        seen = new IdentityHashMap<>();
      }
      if (seen == null || seen.computeIfAbsent(a, key -> identitySet()).add(b)) {
        step(a, b);
      }
    }
  }

  private static Set<Term> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>(2));
  }

  private void step(Term a, Term b) {
    List<Cell> fromA = new ArrayList<>();
    List<Cell> fromB = new ArrayList<>();
    Term x = a;
    Term y = b;
    // Variables point to older ones, so the younger of two cannot be where their paths meet.
    while (x != y && (age(x) > 0 || age(y) > 0)) {
      if (age(x) > age(y)) {
        x = pass((Cell) x, fromA);
      } else {
        y = pass((Cell) y, fromB);
      }
    }
    if (!fromA.isEmpty() || !fromB.isEmpty()) {
      explain(a, fromA, b, fromB);
    }
    if (x != y && x.deref() instanceof Compound p && y.deref() instanceof Compound q) {
      for (int i = 0; i < p.arity(); i++) {
        require(p.arg(i), q.arg(i));
      }
    }
  }

  private static long age(Term term) {
    return term instanceof Cell cell && cell.isBound() ? cell.id() : 0;
  }

  private static Term pass(Cell cell, List<Cell> path) {
    path.add(cell);
    return Objects.requireNonNull(cell.binding());
  }
}
