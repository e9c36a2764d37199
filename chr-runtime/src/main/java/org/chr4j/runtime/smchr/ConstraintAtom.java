package org.chr4j.runtime.smchr;

import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a constraint on given arguments. Atoms are told apart as they are written,
 * not modulo equality, so finding one needs no justification; {@link Congruence} relates the rest.
 */
public abstract class ConstraintAtom extends Proposition {
  /** The next atom with the same hash. */
  public @Nullable ConstraintAtom sameHash;

  /** Its latest node. An assigned atom is not in the store once a rule has removed it. */
  @Nullable Node node;

  protected ConstraintAtom() {}

  /** Returns the store for one of its two literals. */
  protected abstract ConstraintStore<?> store(boolean positive);

  /** Runs the rules on one of its two literals; returns false at a conflict. */
  protected abstract boolean activate(boolean positive);

  /** Notes the node that now holds it. */
  final void storedAs(Node stored) {
    node = stored;
  }

  final boolean isStored() {
    return node != null && node.alive;
  }

  /** Handlers that share a search may each have a constraint of one name. */
  final boolean isOfSameKind(Proposition other) {
    return other.getClass() == getClass();
  }
}
