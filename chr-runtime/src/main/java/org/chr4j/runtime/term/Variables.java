package org.chr4j.runtime.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the unbound variables in a term. */
final class Variables {
  /** Compounds that plain recursion may visit; this bounds its stack too. */
  private static final int FUEL = 200;

  /** Compounds passed between two that are remembered; see {@link PairWalk} for the idea. */
  private static final int UNRECORDED_RUN = 32;

  private static final int FOUND = -1;
  private static final int EXHAUSTED = -2;

  private Variables() {}

  static boolean allBound(Compound term) {
    int outcome = recurse(term, FUEL);
    return outcome == EXHAUSTED ? allBoundInLargeTerm(term) : outcome != FOUND;
  }

  /** Settles small terms without allocating. Returns the fuel left if all is bound. */
  private static int recurse(Compound term, int fuel) {
    if (fuel == 0) {
      return EXHAUSTED;
    }
    int left = fuel - 1;
    for (int i = 0; i < term.args.length && left >= 0; i++) {
      Term arg = term.args[i].deref();
      if (arg instanceof Var) {
        return FOUND;
      }
      if (arg instanceof Compound inner && inner.hasVariables()) {
        left = recurse(inner, left);
      }
    }
    return left;
  }

  private static boolean allBoundInLargeTerm(Compound term) {
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(term);
    int unrecorded = 0;
    while (!pending.isEmpty()) {
      Term next = pending.pop().deref();
      if (next instanceof Var) {
        return false;
      }
      if (next instanceof Compound compound
          && compound.hasVariables()
          && (unrecorded > 0 || seen.add(compound))) {
        unrecorded = unrecorded > 0 ? unrecorded - 1 : UNRECORDED_RUN;
        pushArguments(compound, pending);
      }
    }
    return true;
  }

  static List<Var> unbound(Term term) {
    Term value = term.deref();
    if (!(value instanceof Compound root && root.hasVariables())) {
      return value instanceof Var variable ? List.of(variable) : List.of();
    }
    List<Var> found = new ArrayList<>();
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term next = pending.pop().deref();
      if (next instanceof Var variable && seen.add(variable)) {
        found.add(variable);
      } else if (next instanceof Compound inner && inner.hasVariables() && seen.add(inner)) {
        pushArguments(inner, pending);
      }
    }
    return Collections.unmodifiableList(found);
  }

  private static void pushArguments(Compound compound, ArrayDeque<Term> pending) {
    for (int i = compound.args.length - 1; i >= 0; i--) {
      pending.push(compound.args[i]);
    }
  }
}
