package org.chr4j.runtime.store;

import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A bound variable was pointed straight at the end of its chain. */
final class Shortcut extends Change {
  private final Cell cell;
  private @Nullable Term other;

  Shortcut(Cell cell) {
    this.cell = cell;
    this.other = cell.binding();
  }

  @Override
  long subjectAge() {
    return cell.age();
  }

  @Override
  void flip() {
    Term value = cell.binding();
    cell.set(other, null);
    other = value;
  }
}
