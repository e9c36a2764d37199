package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** The interpreter's variables: unification, and undoing it. */
final class Bindings {
  private static final class Slot extends Var {
    Slot(@Nullable String name, long age) {
      super(name, age);
    }

    void set(@Nullable Term term) {
      setBinding(term);
    }
  }

  /** The bindings made so far, newest first. */
  record Trail(Slot slot, Term value, @Nullable Trail older) {}

  private @Nullable Trail trail;
  private long clock;

  Var newVar(@Nullable String name) {
    return new Slot(name, ++clock);
  }

  @Nullable Trail mark() {
    return trail;
  }

  List<Var> boundSince(@Nullable Trail mark) {
    List<Var> bound = new ArrayList<>();
    for (Trail next = trail; next != null && next != mark; next = next.older()) {
      bound.add(next.slot());
    }
    return bound;
  }

  /** Goes to any earlier mark, even one that has been undone since. */
  void restore(@Nullable Trail mark) {
    for (; trail != null; trail = trail.older()) {
      trail.slot().set(null);
    }
    trail = mark;
    for (Trail next = mark; next != null; next = next.older()) {
      next.slot().set(next.value());
    }
  }

  /** Of two variables the younger is bound, unless {@code survives} says otherwise of it. */
  boolean unify(Term a, Term b, Predicate<Var> survives) {
    return unify(a.deref(), b.deref(), survives, new ArrayList<>());
  }

  /** Pairs that are met again are taken to agree, which ends the walk on cyclic terms. */
  private boolean unify(Term a, Term b, Predicate<Var> survives, List<Term[]> met) {
    if (a == b || met.stream().anyMatch(pair -> pair[0] == a && pair[1] == b)) {
      return true;
    }
    if (a instanceof Slot x && b instanceof Slot y) {
      Slot younger = x.id() > y.id() ? x : y;
      Slot older = younger == x ? y : x;
      return survives.test(younger) ? bind(older, younger) : bind(younger, older);
    }
    if (b instanceof Slot slot) {
      return bind(slot, a);
    }
    if (a instanceof Slot slot) {
      return bind(slot, b);
    }
    if (a instanceof Compound x && b instanceof Compound y) {
      met.add(new Term[] {x, y});
      return x.is(y.name(), y.arity())
          && IntStream.range(0, x.arity())
              .allMatch(i -> unify(x.arg(i).deref(), y.arg(i).deref(), survives, met));
    }
    return a.equals(b);
  }

  private boolean bind(Slot slot, Term value) {
    slot.set(value);
    trail = new Trail(slot, value, trail);
    return true;
  }
}
