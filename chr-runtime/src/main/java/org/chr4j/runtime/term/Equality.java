package org.chr4j.runtime.term;

/** Equality of terms, with and without looking through bindings. */
final class Equality {
  /** Compound pairs that plain recursion may visit; this bounds its stack too. */
  private static final int FUEL = 200;

  private static final int DIFFERENT = -1;
  private static final int EXHAUSTED = -2;

  private Equality() {}

  /** Compares two dereferenced terms. */
  static boolean identicalValues(Term a, Term b) {
    return a == b || (!(a instanceof Var) && identicalNonVariable(a, b));
  }

  private static boolean identicalNonVariable(Term a, Term b) {
    if (a instanceof Int integer) {
      return integer.equals(b);
    }
    return a instanceof Atom atom ? atom.equals(b) : identicalOther(a, b);
  }

  private static boolean identicalOther(Term a, Term b) {
    if (!(a instanceof Compound x)) {
      return a.equals(b);
    }
    return b instanceof Compound y && equal(x, y, true);
  }

  static boolean structural(Compound a, Compound b) {
    return a == b || equal(a, b, false);
  }

  private static boolean equal(Compound a, Compound b, boolean deref) {
    int outcome = recurse(a, b, deref, FUEL);
    return outcome == EXHAUSTED ? walk(a, b, deref) : outcome != DIFFERENT;
  }

  /** Settles small terms without allocating. Returns the fuel left if they are equal. */
  private static int recurse(Compound a, Compound b, boolean deref, int fuel) {
    if (!a.hasFunctorOf(b)) {
      return DIFFERENT;
    }
    if (fuel == 0) {
      return EXHAUSTED;
    }
    int left = fuel - 1;
    for (int i = 0; i < a.args.length && left >= 0; i++) {
      Term x = deref ? a.args[i].deref() : a.args[i];
      Term y = deref ? b.args[i].deref() : b.args[i];
      if (x == y) {
        continue;
      }
      if (x instanceof Compound p) {
        left = y instanceof Compound q ? recurse(p, q, deref, left) : DIFFERENT;
      } else if (!identicalValues(x, y)) {
        return DIFFERENT;
      }
    }
    return left;
  }

  private static boolean walk(Compound a, Compound b, boolean deref) {
    PairWalk walk = new PairWalk(a, b);
    do {
      Term x = deref ? walk.left.deref() : walk.left;
      Term y = deref ? walk.right.deref() : walk.right;
      if (x != y && x instanceof Compound p) {
        if (!(y instanceof Compound q && p.hasFunctorOf(q))) {
          return false;
        }
        walk.descend(p, q);
      } else if (!identicalValues(x, y)) {
        return false;
      }
    } while (walk.advance());
    return true;
  }
}
