package org.chr4j.runtime.adaptive;

import java.util.Objects;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.store.Hashing;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a constraint in the derivation graph. It outlives its node in the store, so
 * that it can be told again when the firing that consumed it is undone.
 */
public abstract class Fact extends Premise implements Cloneable {
  static final short UNQUEUED = Short.MAX_VALUE;

  /** Its latest node, which is dead while it is consumed. */
  @Nullable Node node;

  @Nullable Firing consumer;

  /** Whether it may have fired rules before its present activation. */
  boolean revived;

  /** The lowest stratum for which it is on the agenda. */
  short queuedFor = UNQUEUED;

  /** Its maker knows too, but is one more cache miss away. */
  boolean forgotten;

  /**
   * How many of its propagations are {@link Absorbed}; a guide to the cost of activating it again.
   * It stops at the greatest short, as there may be millions of facts.
   */
  short absorbedResults;

  /** Where it is a best value: the facts whose results it has absorbed, and perhaps others. */
  @Nullable Sources sources;

  /** A list that it is known to be in. */
  @Nullable Sources listedIn;

  /** When it was told, on the clock of firings. */
  long age;

  /** What it was told under, if it was told under a label. */
  int label;

  protected Fact(Firing maker) {
    super(maker);
    this.age = maker.serial;
  }

  /** Returns the store that it is meant for, or null for an equation. */
  protected abstract @Nullable ConstraintStore<?> store();

  /** Returns it as a term. */
  public abstract Term toTerm();

  /**
   * Returns a term from which an argument of a type such as {@code Object} comes back unchanged.
   */
  public Term toExactTerm() {
    return toTerm();
  }

  /** Hashes its arguments as they are written. */
  protected int hashOfArguments() {
    return Hashing.finish(toTerm().hashCode());
  }

  /** Compares its arguments, as they are written, with those of a fact of its kind. */
  protected boolean hasArgumentsOf(Fact other) {
    return toTerm().equals(other.toTerm());
  }

  /** Returns its record without looking through bindings, so that it can be passed to a removal. */
  protected Record toRecordAsWritten() {
    return (Record) record();
  }

  static Fact of(Node node) {
    return (Fact) Objects.requireNonNull(node.origin());
  }

  final Object record() {
    return ((HasRecord<?>) this).toRecord();
  }

  /** Returns a fact with the same arguments and no past, to be told from outside. */
  final Fact afresh(Firing outside) {
    try {
      Fact copy = (Fact) clone();
      copy.forget();
      copy.maker = outside;
      copy.forgotten = false;
      copy.revived = false;
      copy.queuedFor = UNQUEUED;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  final void countAbsorbedResult() {
    if (absorbedResults < Short.MAX_VALUE) {
      absorbedResults++;
    }
  }

  /** Returns whether it stands and is not consumed. */
  final boolean isPresent() {
    return consumer == null && stands();
  }

  final boolean wakes() {
    return node instanceof TrackedNode tracked && tracked.wakes;
  }

  final boolean isStored() {
    return node != null && node.alive;
  }

  @Override
  final void forget() {
    super.forget();
    forgotten = true;
    node = null;
    consumer = null;
    sources = null;
    listedIn = null;
  }
}
