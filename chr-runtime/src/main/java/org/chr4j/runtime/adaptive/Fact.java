package org.chr4j.runtime.adaptive;

import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a constraint in the derivation graph. It outlives its node in the store, so
 * that it can be told again when the firing that consumed it is undone.
 */
public abstract class Fact extends Premise {
  /** Its latest node, which is dead while it is consumed. */
  @Nullable Node node;

  @Nullable Firing consumer;

  /** Whether it may have fired rules before its present activation. */
  boolean revived;

  boolean queued;

  /** Its maker knows too, but is one more cache miss away. */
  boolean forgotten;

  /**
   * How many of its propagations are {@link Absorbed}; a guide to the cost of activating it again.
   */
  int absorbedResults;

  /** Where it is a best value: the facts whose results it has absorbed, and perhaps others. */
  @Nullable Sources sources;

  /** A list that it is known to be in. */
  @Nullable Sources listedIn;

  /** When it was told, on the clock of firings. */
  long age;

  protected Fact(Firing maker) {
    super(maker);
    this.age = maker.serial;
  }

  /** Returns the store that it is meant for, or null for an equation. */
  protected abstract @Nullable ConstraintStore<?> store();

  /** Returns it as a term. */
  public abstract Term toTerm();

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
