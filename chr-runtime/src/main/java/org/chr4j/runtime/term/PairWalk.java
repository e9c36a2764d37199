package org.chr4j.runtime.term;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Walks two terms side by side, depth first and left to right, without recursion.
 *
 * <p>Compounds that have been paired join one class of a union-find, and a pair within one class is
 * skipped. That ends cycles and shared repeats. Only a sample of the pairs is recorded, after Adams
 * and Dybvig, "Efficient Nondestructive Equality Checking for Trees and Graphs": each run of
 * unrecorded pairs is paid for by one union, and there are fewer unions than compounds.
 */
final class PairWalk {
  private static final int UNRECORDED_RUN = 32;

  private final ArrayDeque<Term> pending = new ArrayDeque<>();
  private @Nullable IdentityHashMap<Compound, Compound> parents;
  private int unrecorded = UNRECORDED_RUN;

  /** The current pair, not dereferenced. */
  Term left;

  Term right;

  PairWalk(Term left, Term right) {
    this.left = left;
    this.right = right;
  }

  /** Moves to the next pair; false if there is none. */
  boolean advance() {
    if (pending.isEmpty()) {
      return false;
    }
    left = pending.pop();
    right = pending.pop();
    return true;
  }

  /** Schedules the arguments of two compounds that have the same arity. */
  void descend(Compound a, Compound b) {
    if (unrecorded > 0) {
      unrecorded--;
    } else if (unite(a, b)) {
      unrecorded = UNRECORDED_RUN;
    } else {
      return;
    }
    for (int i = a.args.length - 1; i >= 0; i--) {
      pending.push(b.args[i]);
      pending.push(a.args[i]);
    }
  }

  private boolean unite(Compound a, Compound b) {
    if (parents == null) {
      parents = new IdentityHashMap<>();
    }
    Compound rootA = root(parents, a);
    Compound rootB = root(parents, b);
    if (rootA == rootB) {
      return false;
    }
    parents.put(rootA, rootB);
    return true;
  }

  private static Compound root(IdentityHashMap<Compound, Compound> parents, Compound start) {
    Compound node = start;
    for (Compound parent = parents.get(node); parent != null; parent = parents.get(node)) {
      Compound grandparent = parents.get(parent);
      if (grandparent == null) {
        return parent;
      }
      parents.put(node, grandparent);
      node = grandparent;
    }
    return node;
  }
}
