package org.chr4j.runtime.prolog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Finds the bindings that would unify two terms, without making them. */
final class Unifiers {
  private final Map<Var, Term> bindings = new HashMap<>();

  /** Compounds that are taken to be equal to others, which ends cycles and shared repeats. */
  private final IdentityHashMap<Term, Term> merged = new IdentityHashMap<>();

  private Unifiers() {}

  /**
   * Returns the list of equations, the last first, or null if there is none that leaves the fixed
   * variables unbound.
   */
  static @Nullable Term of(Term left, Term right, Set<Var> fixed, Machine machine) {
    Unifiers trial = new Unifiers();
    Term equations = Atom.NIL;
    Deque<Term> pending = new ArrayDeque<>(List.of(left, right));
    while (!pending.isEmpty()) {
      machine.tick();
      Term a = trial.valueOf(pending.pop());
      Term b = trial.valueOf(pending.pop());
      if (a == b) {
        continue;
      }
      Var x = a instanceof Var variable && !fixed.contains(variable) ? variable : null;
      Var y = b instanceof Var variable && !fixed.contains(variable) ? variable : null;
      Var younger = x == null || (y != null && y.id() > x.id()) ? y : x;
      if (younger != null) {
        Term value = younger == a ? b : a;
        trial.bindings.put(younger, value);
        equations = Terms.cons(Compound.trusted("=", younger, value), equations);
      } else if (a instanceof Compound p && b instanceof Compound q && p.is(q.name(), q.arity())) {
        trial.merged.put(p, q);
        for (int i = p.arity() - 1; i >= 0; i--) {
          pending.push(q.arg(i));
          pending.push(p.arg(i));
        }
      } else if (a instanceof Compound || !a.equals(b)) {
        return null;
      }
    }
    return equations;
  }

  private Term valueOf(Term term) {
    Term value = term.deref();
    for (Term next;
        (next = value instanceof Var variable ? bindings.get(variable) : merged.get(value))
            != null; ) {
      value = next;
    }
    return value;
  }
}
