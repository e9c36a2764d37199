package org.chr4j.runtime.store;

/** An entry of the {@link UndoLog} that holds the state on the other side of a change. */
abstract class Change {

  /** Returns the age of what was changed: marks from before that time don't need this entry. */
  abstract long subjectAge();

  /** Exchanges the state before the change with the state after it: undoes it, or redoes it. */
  abstract void flip();

  /** Called while the change is in force, if it will be redone after other branches have run. */
  void preserve() {}
}
