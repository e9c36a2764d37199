package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Finds the variables in terms, however deep, shared or cyclic. */
public final class Cells {
  /** Remembering what was seen only pays once a term has proved to be large. */
  private static final int SMALL = 32;

  private Cells() {}

  /** Which variables a walk reports. */
  public enum Reach {
    /** Those written in the term, bound or not. */
    WRITTEN,
    /** The unbound ones, looking through bindings. */
    UNBOUND,
    /** Bound and unbound ones, looking through bindings. */
    ALL
  }

  /** Returns whether a term has a variable in it, bound or not. */
  public static boolean occurIn(Term term) {
    return term instanceof Var || (term instanceof Compound compound && compound.hasVariables());
  }

  /** Returns the variables of a term from left to right, perhaps with repeats. */
  public static List<Var> of(Term term, Reach reach) {
    List<Var> found = new ArrayList<>();
    List<Term> pending = new ArrayList<>();
    Set<Term> seen = null;
    pending.add(term);
    for (int steps = 0; !pending.isEmpty(); steps++) {
      Term next = pending.remove(pending.size() - 1);
      if (steps == SMALL) {
        seen = Collections.newSetFromMap(new IdentityHashMap<>());
      }
      if (!occurIn(next) || (seen != null && !seen.add(next))) {
        continue;
      }
      if (next instanceof Var variable) {
        Term binding = variable.binding();
        if (binding == null || reach != Reach.UNBOUND) {
          found.add(variable);
        }
        if (binding != null && reach != Reach.WRITTEN) {
          pending.add(binding);
        }
      } else if (next instanceof Compound compound) {
        for (int i = compound.arity() - 1; i >= 0; i--) {
          pending.add(compound.arg(i));
        }
      }
    }
    return found;
  }
}
