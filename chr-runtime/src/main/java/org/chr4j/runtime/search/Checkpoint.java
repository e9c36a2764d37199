package org.chr4j.runtime.search;

import java.util.function.Supplier;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Scope;

/**
 * A state of a handler to come back to. Checkpoints nest; ending one first rolls back those inside
 * it that are still open.
 *
 * <pre>{@code
 * try (Checkpoint checkpoint = handler.newCheckpoint()) {
 *   handler.leq(a, b);
 *   handler.leq(b, c);
 *   checkpoint.commit();
 * }
 * }</pre>
 */
public final class Checkpoint implements AutoCloseable {
  private final Scope scope;

  /** For engines: opens a scope. Users call their handler's {@code newCheckpoint}. */
  public Checkpoint(Engine engine, Supplier<Scope> open) {
    engine.access.enter();
    try {
      this.scope = open.get();
    } finally {
      engine.access.leave();
    }
  }

  /** Keeps the changes since the checkpoint, and ends it. An outer one can still undo them. */
  public void commit() {
    end(true);
  }

  /** Undoes the changes since the checkpoint, and ends it. */
  public void rollback() {
    end(false);
  }

  /** Rolls back, unless the checkpoint has ended. */
  @Override
  public void close() {
    if (scope.isOpen()) {
      scope.end(false);
    }
  }

  private void end(boolean keep) {
    if (!scope.isOpen()) {
      throw new IllegalStateException("the checkpoint has ended");
    }
    scope.end(keep);
  }
}
