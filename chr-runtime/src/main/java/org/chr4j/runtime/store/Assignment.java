package org.chr4j.runtime.store;

import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A variable was bound or unbound. */
final class Assignment extends Change {
  final Cell cell;
  private @Nullable Term otherValue;
  private @Nullable Object otherReason;

  Assignment(Cell cell) {
    this.cell = cell;
    this.otherValue = cell.binding();
    this.otherReason = cell.reason;
  }

  @Override
  long subjectAge() {
    return cell.age();
  }

  @Override
  void flip() {
    Term value = cell.binding();
    Object reason = cell.reason;
    cell.set(otherValue, otherReason);
    otherValue = value;
    otherReason = reason;
  }
}
