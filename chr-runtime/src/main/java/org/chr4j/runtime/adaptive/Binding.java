package org.chr4j.runtime.adaptive;

import java.util.Objects;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.store.Cell;

/** A variable's binding in the derivation graph. */
final class Binding extends Premise {
  final Cell cell;

  Binding(Firing unification, Cell cell) {
    super(unification);
    this.cell = cell;
  }

  /** Returns the premise behind a bound variable. */
  static Binding of(Cell cell) {
    return (Binding) Objects.requireNonNull(cell.reason());
  }

  /** A binding is never consumed, so there is nothing to run again. */
  @Override
  public boolean run(Engine engine) {
    return true;
  }
}
