package org.chr4j.runtime.adaptive;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.Scope;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** For generated code: the calls that an adaptive handler has under names that may be a user's. */
public final class Edits {
  private final AdaptiveEngine engine;
  private final DerivationGraph derivation;

  Edits(AdaptiveEngine engine) {
    this.engine = engine;
    this.derivation = engine.derivation;
  }

  /** Returns the maker for the facts that are given to {@link #replace}. */
  public Firing outside() {
    return derivation.assumptions.permanent;
  }

  /**
   * Takes back an insertion and makes another as one atomic call; either may be null. Returns
   * false, and does neither, if the first is not there.
   */
  public boolean replace(@Nullable Fact before, @Nullable Fact after) {
    return engine.transaction(
        () -> {
          if (before != null) {
            Retraction retraction = new Retraction();
            if (!derivation.assumptions.withdraw(before, false, retraction)) {
              return false;
            }
            derivation.retract(retraction);
          }
          if (after != null) {
            derivation.assumptions.insert(after);
          }
          return true;
        });
  }

  /** Runs edits as one atomic call, after which the rules settle. */
  public void batch(Runnable edits) {
    Objects.requireNonNull(edits, "edits");
    Scope whole = engine.exclusively(engine::openScope);
    boolean done = false;
    try {
      engine.batches++;
      try {
        edits.run();
      } finally {
        engine.batches--;
      }
      if (!whole.isOpen()) {
        throw new IllegalStateException("the batch ended with the checkpoint around it");
      }
      whole.closeInner();
      done = engine.transaction(() -> true);
    } finally {
      if (whole.isOpen()) {
        whole.end(done);
      }
    }
  }

  /** Opens a checkpoint. */
  public Checkpoint newCheckpoint() {
    return new Checkpoint(engine, engine::openScope);
  }

  /** Subscribes to the records that committed calls add to a store, or else remove from it. */
  public <R> Subscription listen(
      Store<?> store, Class<R> records, boolean added, Consumer<? super R> listener) {
    Objects.requireNonNull(listener, "listener");
    return engine.exclusively(() -> engine.changes().onStore(store, records, added, listener));
  }

  /** Subscribes to the values of a variable. */
  public Subscription onBound(Var variable, Consumer<? super Term> listener) {
    Objects.requireNonNull(listener, "listener");
    engine.admit(variable);
    return engine.exclusively(() -> engine.changes().onBound(variable, listener));
  }

  /** Returns the insertions that the oldest visible fact with the record rests on. */
  public List<Record> factsOf(FactStore<?> store, Object record) {
    return engine.read(
        () ->
            engine.groundsOf(store, record).insertions().stream()
                .map(Fact::toRecordAsWritten)
                .toList());
  }

  /** Returns what the failure that stands rests on. */
  public Optional<Conflict> conflict() {
    return engine.diagnose(true, Diagnosis::explain);
  }

  /** Returns a conflict from which nothing can be spared. */
  public Optional<Conflict> minimalConflict() {
    return engine.diagnose(true, Diagnosis::minimise);
  }

  /** Returns one minimal conflict after another. */
  public List<Conflict> conflicts() {
    return engine.diagnose(true, Diagnosis::findAll).orElse(List.of());
  }
}
