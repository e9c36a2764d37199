package org.chr4j.runtime.engine;

import org.jspecify.annotations.Nullable;

/** A mark that outlasts a call: an open checkpoint, batch or search. Scopes end innermost first. */
public abstract class Scope {
  private final Engine engine;
  private final @Nullable Scope outer;
  private boolean open = true;

  /** Opens a scope; the caller has access to the engine. */
  protected Scope(Engine engine) {
    this.engine = engine;
    this.outer = engine.scope;
    engine.scope = this;
  }

  /** Keeps the changes since it was opened, or else undoes them. */
  protected abstract void conclude(boolean keep);

  /** Returns whether it has not ended. */
  public final boolean isOpen() {
    return open;
  }

  /** Rolls back the scopes that were opened inside this one and left open. */
  public final void closeInner() {
    for (Scope inner = engine.scope; inner != this && inner != null; inner = engine.scope) {
      inner.finish(false);
    }
  }

  /** Ends the scope within a call. */
  public final void finish(boolean keep) {
    closeInner();
    open = false;
    engine.scope = outer;
    conclude(keep);
  }

  /** Ends the scope as a call of its own. */
  public final void end(boolean keep) {
    engine.access.enter();
    try {
      finish(keep);
    } finally {
      engine.access.leave();
    }
    engine.deliver();
  }
}
