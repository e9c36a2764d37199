package org.chr4j.runtime.view;

import org.jspecify.annotations.Nullable;

/** Something that is brought up to date only on demand, and so must know whether it is. */
public abstract class Watcher {
  private static final Groups[] NONE = {};

  final Views context;

  /** If this is set, it is set in the parent too. */
  boolean dirty;

  private @Nullable Watcher parent;
  private Groups[] inputs = NONE;

  Watcher(Views context) {
    this.context = context;
  }

  /** Notes the views that it reads, of which it is the only reader. */
  public final void reads(Groups... views) {
    inputs = views.clone();
    for (Watcher view : views) {
      view.parent = this;
    }
  }

  /** Returns whether there may be something to bring up to date. */
  public final boolean isDirty() {
    return dirty;
  }

  final void markDirty() {
    for (Watcher at = this; at != null && !at.dirty; at = at.parent) {
      at.dirty = true;
    }
  }

  final void mendInputs() {
    for (Groups input : inputs) {
      input.mend();
    }
  }
}
