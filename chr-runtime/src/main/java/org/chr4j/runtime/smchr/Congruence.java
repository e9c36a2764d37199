package org.chr4j.runtime.smchr;

import java.util.Objects;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.store.Hashing;
import org.chr4j.runtime.store.MovableIndex;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The assigned literals modulo equality, whether or not rules have removed them from the store.
 * Atoms that become equal must agree in sign, and only one of them stays stored; the two sides of a
 * false equation must stay apart. A problem without equations never fills this store.
 */
final class Congruence extends Store<Congruence.Entry> {
  static final class Entry extends TrackedNode {
    final Proposition atom;
    final int literal;
    final Term term;
    int hash;
    @Nullable Entry next;
    @Nullable Entry previous;

    Entry(Congruence store, Proposition atom, int literal) {
      super(store);
      this.atom = atom;
      this.literal = literal;
      this.term = atom.toTerm();
    }

    @Override
    public Term toTerm() {
      return term;
    }
  }

  private final Reason reason;
  private final ByTerm index = new ByTerm();

  Congruence(Trail trail, Reason reason) {
    super(trail, "assigned", 1);
    this.reason = reason;
    register(index);
    trail.add(this);
  }

  /** Takes in an assigned constraint or a false equation; returns false at a conflict. */
  boolean add(Proposition atom, int literal) {
    Entry entry = new Entry(this, atom, literal);
    enlist(entry);
    entry.hash = hash(entry.term);
    entry.next = index.push(entry.hash, entry);
    if (entry.next != null) {
      entry.next.previous = entry;
    }
    trail.watch(entry, entry.term);
    return resume(entry, 0, 0);
  }

  /** Returns whether an atom equal to the given one is in the store. */
  boolean hasStoredTwin(ConstraintAtom atom) {
    Term term = atom.toTerm();
    for (Entry other = index.first(hash(term)); other != null; other = other.next) {
      if (other.atom instanceof ConstraintAtom twin
          && twin.isStored()
          && atom.isOfSameKind(twin)
          && Terms.identical(term, other.term)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean resume(Entry entry, int occurrence, int depth) {
    if (entry.atom instanceof EqualityAtom equation) {
      return !Terms.identical(equation.left, equation.right)
          || conflict(equation.left, equation.right, entry.literal);
    }
    for (Entry other = index.first(hash(entry.term)); other != null; other = other.next) {
      if (other != entry
          && other.atom instanceof ConstraintAtom twin
          && twin.isOfSameKind(entry.atom)
          && Terms.identical(entry.term, other.term)) {
        boolean positive = Literals.isPositive(entry.literal);
        if (positive != Literals.isPositive(other.literal)) {
          return conflict(entry.term, other.term, entry.literal, other.literal);
        }
        ConstraintAtom atom = (ConstraintAtom) entry.atom;
        if (atom != twin && atom.isStored() && twin.isStored()) {
          atom.store(positive).evict(Objects.requireNonNull(atom.node));
        }
        // One entry stands for its class, or n equal atoms would cost n * n comparisons.
        evict(twin.isStored() ? entry : other);
        if (!entry.alive) {
          return true;
        }
      }
    }
    return true;
  }

  private boolean conflict(Term a, Term b, int... literals) {
    reason.start(Reason.EQUALITY);
    for (int literal : literals) {
      reason.because(literal);
    }
    reason.compare(a, b);
    return reason.contradict();
  }

  @Override
  protected void unlink(Entry entry) {
    delist(entry);
    index.detach(entry);
  }

  private static int hash(Term term) {
    return Hashing.finish(Terms.hash(term));
  }

  private static final class ByTerm extends MovableIndex<Entry> {
    @Override
    protected @Nullable Entry next(Entry entry) {
      return entry.next;
    }

    @Override
    protected @Nullable Entry previous(Entry entry) {
      return entry.previous;
    }

    @Override
    protected void setNext(Entry entry, @Nullable Entry next) {
      entry.next = next;
    }

    @Override
    protected void setPrevious(Entry entry, @Nullable Entry previous) {
      entry.previous = previous;
    }

    @Override
    protected int linkedHash(Entry entry) {
      return entry.hash;
    }

    @Override
    protected void setLinkedHash(Entry entry, int hash) {
      entry.hash = hash;
    }

    @Override
    protected int currentHash(Entry entry) {
      return hash(entry.term);
    }
  }
}
