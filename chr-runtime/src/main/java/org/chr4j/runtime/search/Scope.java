package org.chr4j.runtime.search;

import org.chr4j.runtime.store.Mark;
import org.jspecify.annotations.Nullable;

/** A mark that outlasts a call: an open checkpoint or search. Scopes end innermost first. */
final class Scope {
  private final PlainEngine engine;
  private final Mark mark;
  private final @Nullable Scope outer;
  private boolean open = true;

  /** Opens a scope; the caller has access to the engine. */
  Scope(PlainEngine engine) {
    this.engine = engine;
    this.mark = engine.trail.mark();
    this.outer = engine.scope;
    engine.scope = this;
  }

  boolean isOpen() {
    return open;
  }

  /** Rolls back the scopes that were opened inside this one and left open. */
  void closeInner() {
    for (Scope inner = engine.scope; inner != this && inner != null; inner = engine.scope) {
      inner.finish(false);
    }
  }

  /** Ends the scope within a call. */
  void finish(boolean keep) {
    closeInner();
    open = false;
    engine.scope = outer;
    if (keep) {
      engine.commit(mark);
    } else {
      engine.abandon(mark);
    }
  }

  /** Ends the scope as a call of its own. */
  void end(boolean keep) {
    engine.access.enter();
    try {
      finish(keep);
    } finally {
      engine.access.leave();
    }
    engine.deliver();
  }
}
