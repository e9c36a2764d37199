package org.chr4j.processor.ir;

import java.util.List;

/** A hash index on some arguments of a constraint. It only narrows a scan: the tests all stay. */
public record Index(Symbol symbol, List<Integer> positions) {
  /** Returns whether it has no key, and holds apart the constraints still being activated. */
  public boolean isOfUnsettled() {
    return positions.isEmpty();
  }

  /** Returns whether a stored constraint's key can change. */
  public boolean isMovable() {
    return isOfUnsettled()
        || positions.stream().anyMatch(position -> symbol.type(position).isTerm());
  }
}
