package org.chr4j.runtime.term;

import java.util.IdentityHashMap;

/** Decides whether two terms unify, keeping the bindings that this takes in a table of its own. */
final class TrialUnifier {
  private final IdentityHashMap<Var, Term> bindings = new IdentityHashMap<>(4);

  private TrialUnifier() {}

  /** Tests two dereferenced terms. */
  static boolean canUnify(Term a, Term b) {
    if (a == b || a instanceof Var || b instanceof Var) {
      return true;
    }
    if (a instanceof Compound x
        && b instanceof Compound y
        && (x.hasVariables() || y.hasVariables())) {
      return x.hasFunctorOf(y) && !argumentsClash(x, y) && new TrialUnifier().unify(x, y);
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
      if (x instanceof Var variable) {
        bindings.put(variable, y);
      } else if (y instanceof Var variable) {
        bindings.put(variable, x);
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
