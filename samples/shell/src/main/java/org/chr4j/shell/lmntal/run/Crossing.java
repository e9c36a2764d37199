package org.chr4j.shell.lmntal.run;

import org.jspecify.annotations.Nullable;

/** The point at which a link passes through a membrane. */
public final class Crossing extends Item {
  final Cell cell;
  final Link link;
  boolean gone;

  Crossing(long serial, Cell cell, Link link) {
    super(serial);
    this.cell = cell;
    this.link = link;
  }

  @Override
  @Nullable Cell place() {
    return gone ? null : cell;
  }
}
