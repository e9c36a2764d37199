package org.chr4j.runtime.view;

import org.chr4j.runtime.engine.Engine;

/** What the views of one program share. */
public final class Views {
  final Engine engine;

  /** Counts the nodes that come, apart from the trail's clock, as an old node can come back. */
  long arrivals;

  private int random = 1;

  /** Makes the context for a program's views. */
  public Views(Engine engine) {
    this.engine = engine;
  }

  /** Priorities only shape trees, which no result depends on. */
  int nextPriority() {
    random ^= random << 13;
    random ^= random >>> 17;
    random ^= random << 5;
    return random;
  }
}
