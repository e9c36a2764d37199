package org.chr4j.runtime.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Decides whether two terms unify, keeping the bindings that this takes in a table of its own. */
final class TrialUnifier {
  private final IdentityHashMap<Var, Term> bindings = new IdentityHashMap<>(4);

  private final boolean checksOccurs;

  private TrialUnifier(boolean checksOccurs) {
    this.checksOccurs = checksOccurs;
  }

  static boolean canUnifyFinitely(Term a, Term b) {
    return new TrialUnifier(true).unify(Compound.trusted("=", a), Compound.trusted("=", b));
  }

  /** Tests two dereferenced terms. */
  static boolean canUnify(Term a, Term b) {
    if (a == b || a instanceof Var || b instanceof Var) {
      return true;
    }
    if (a instanceof Compound x
        && b instanceof Compound y
        && (x.hasVariables() || y.hasVariables())) {
      return x.hasFunctorOf(y) && !argumentsClash(x, y) && new TrialUnifier(false).unify(x, y);
    }
    return Equality.identicalValues(a, b);
  }

  /** Finds the usual reason for failure, two different constants, without allocating. */
  private static boolean argumentsClash(Compound a, Compound b) {
    for (int i = 0; i < a.args.length; i++) {
      Term x = a.args[i].deref();
      Term y = b.args[i].deref();
      if (!(x instanceof Var || y instanceof Var || x instanceof Compound || x.equals(y))) {
        return true;
      }
    }
    return false;
  }

  private boolean unify(Compound a, Compound b) {
    PairWalk walk = new PairWalk(a, b);
    do {
      Term x = valueOf(walk.left);
      Term y = valueOf(walk.right);
      if (x == y) {
        continue;
      }
      if (x instanceof Var || y instanceof Var) {
        if (!(x instanceof Var variable ? bind(variable, y) : bind((Var) y, x))) {
          return false;
        }
      } else if (x instanceof Compound p) {
        if (!(y instanceof Compound q && p.hasFunctorOf(q))) {
          return false;
        }
        walk.descend(p, q);
      } else if (!x.equals(y)) {
        return false;
      }
    } while (walk.advance());
    return true;
  }

  private boolean bind(Var variable, Term value) {
    if (checksOccurs && occurs(variable, value)) {
      return false;
    }
    bindings.put(variable, value);
    return true;
  }

  private boolean occurs(Var variable, Term term) {
    Set<Var> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      for (Var inner : Variables.unbound(pending.pop())) {
        Term value = bindings.get(inner);
        if (seen.add(inner) && value != null) {
          pending.push(value);
        }
      }
    }
    return seen.contains(variable);
  }

  /** Follows real bindings, then trial ones, halving the path of the latter. */
  private Term valueOf(Term term) {
    Term value = term.deref();
    while (value instanceof Var variable) {
      Term next = bindings.get(variable);
      if (next == null) {
        break;
      }
      value = next instanceof Var alias ? bindings.getOrDefault(alias, alias) : next;
      bindings.put(variable, value);
    }
    return value;
  }
}
