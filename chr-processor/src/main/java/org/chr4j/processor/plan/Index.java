package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Symbol;

/** A hash index on some arguments of a constraint. It only narrows a scan: the tests all stay. */
public record Index(Symbol symbol, List<Integer> positions) {
  /** Returns whether a binding can change a stored constraint's key. */
  public boolean isMovable() {
    return positions.stream().anyMatch(position -> symbol.type(position).isTerm());
  }
}
