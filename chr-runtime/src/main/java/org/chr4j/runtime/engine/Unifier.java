package org.chr4j.runtime.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Unification of rational trees, without recursion. A mode overrides what a binding records. */
public class Unifier {
  /**
   * Only a cyclic or a shared term needs its pairs remembered, and small terms are cheap anyway.
   */
  private static final int SMALL = 64;

  private final Trail trail;
  private final List<Term> pairs = new ArrayList<>();
  private final List<Cell> watched = new ArrayList<>();
  private @Nullable IdentityHashMap<Term, Term> merged;
  private int compounds;

  /** Unifies variables of the trail. */
  public Unifier(Trail trail) {
    this.trail = trail;
  }

  /** Dereferences a term. */
  protected Term follow(Term term) {
    return term.deref();
  }

  /**
   * Binds a variable, or refuses to. {@code near} led to the variable and {@code far} to the value.
   */
  protected boolean bind(Cell cell, Term value, Term near, Term far) {
    cell.assign(value);
    return true;
  }

  /** Hears that the occurs check has found a variable inside the term that it was to be. */
  protected void refuseCycle(Term value) {}

  /**
   * Of two variables the younger is bound, so that the older one's name and place in the order
   * last.
   */
  protected boolean givesWay(Cell cell, Cell other) {
    return cell.id() > other.id();
  }

  /** Returns whether aliasing also wakes the constraints of the variable that stays unbound. */
  protected boolean wakesBothSides() {
    return true;
  }

  /**
   * Returns whether that goes for a crowded variable too. A new match has a head on the other side,
   * which finds it; so the crowd is worth waking only for matches that were there and untried.
   */
  protected boolean wakesCrowds() {
    return true;
  }

  /** Unifies two terms. Whatever the outcome, {@link #settle} must follow. */
  public final boolean unify(Term left, Term right) {
    boolean unified = meet(left, right);
    while (unified && !pairs.isEmpty()) {
      Term b = pairs.remove(pairs.size() - 1);
      unified = meet(pairs.remove(pairs.size() - 1), b);
    }
    if (compounds > 0) {
      pairs.clear();
      merged = null;
      compounds = 0;
    }
    return unified;
  }

  /** Brings watchers and indexes up to date; returns the constraints to wake, if there are any. */
  public final @Nullable NodeSet settle() {
    if (watched.isEmpty()) {
      return null;
    }
    NodeSet woken = new NodeSet();
    boolean aliased = false;
    for (int i = 0; i < watched.size(); i++) {
      woken.addWatchers(watched.get(i));
      aliased |= watched.get(i).binding() instanceof Cell;
    }
    for (int i = 0; aliased && i < woken.size(); i++) {
      woken.get(i).shorten(trail);
    }
    woken.normalise();
    woken.reindex();
    boolean anyAlive = woken.size() > 0;
    NodeSet survivors = new NodeSet();
    for (int i = 0; i < watched.size(); i++) {
      Cell cell = watched.get(i);
      if (anyAlive
          && cell.deref() instanceof Cell survivor
          && wakesBothSides()
          && (!survivor.isCrowded() || wakesCrowds())) {
        if (watched.size() == 1 && survivor.isCrowded()) {
          woken.thenWake(survivor);
        } else {
          survivors.addWatchers(survivor);
        }
      }
      trail.passWatchers(
          watched.size() == 1 ? woken : NodeSet.watching(cell),
          Objects.requireNonNull(cell.binding()));
    }
    watched.clear();
    woken.merge(survivors);
    return anyAlive ? woken : null;
  }

  private boolean meet(Term left, Term right) {
    if (left == right) {
      return true;
    }
    Term a = follow(left);
    Term b = follow(right);
    if (a == b) {
      return true;
    }
    if (a instanceof Cell cell && (!(b instanceof Cell other) || givesWay(cell, other))) {
      return assign(cell, b, left, right);
    }
    if (b instanceof Cell cell) {
      return assign(cell, a, right, left);
    }
    if (a instanceof Compound x && b instanceof Compound y) {
      return descend(x, y);
    }
    return Terms.identical(a, b);
  }

  private boolean assign(Cell cell, Term value, Term near, Term far) {
    if (trail.checksOccurs && value instanceof Compound && Terms.variables(value).contains(cell)) {
      refuseCycle(value);
      return false;
    }
    if (!bind(cell, value, near, far)) {
      return false;
    }
    if (cell.isWatched()) {
      watched.add(cell);
    }
    return true;
  }

  private boolean descend(Compound a, Compound b) {
    if (!a.is(b.name(), b.arity())) {
      return false;
    }
    if (++compounds > SMALL && !merge(a, b)) {
      return true;
    }
    for (int i = a.arity() - 1; i >= 0; i--) {
      pairs.add(a.arg(i));
      pairs.add(b.arg(i));
    }
    return true;
  }

  /** Unites the classes of two compounds; returns false if they were one already. */
  private boolean merge(Term a, Term b) {
    if (merged == null) {
      merged = new IdentityHashMap<>();
    }
    Term x = root(merged, a);
    Term y = root(merged, b);
    if (x != y) {
      merged.put(x, y);
    }
    return x != y;
  }

  private static Term root(IdentityHashMap<Term, Term> parents, Term term) {
    Term current = term;
    for (Term parent; (parent = parents.get(current)) != null; ) {
      Term grandparent = parents.get(parent);
      if (grandparent != null) {
        parents.put(current, grandparent);
      }
      current = grandparent == null ? parent : grandparent;
    }
    return current;
  }
}
