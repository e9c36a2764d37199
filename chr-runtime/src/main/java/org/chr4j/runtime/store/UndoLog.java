package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link Trail}, oldest first. The two commonest kinds cost no allocation: a
 * {@link Cell} stands for its own binding, and a {@link TrackedNode} for having died while it stays
 * in its list. Anything else is a {@link Change}.
 */
final class UndoLog {
  private static final Object[] EMPTY = {};
  private static final int SMALLEST = 16;
  private static final int LARGEST_TO_KEEP = 4096;

  private @Nullable Object[] entries = EMPTY;
  private int size;

  int size() {
    return size;
  }

  void add(Object entry) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size + SMALLEST);
    }
    entries[size++] = entry;
  }

  /** Undoes and drops the entries from a position on. Those not older than the time are moot. */
  void undo(int from, long time, boolean allAreOlder, boolean reindexes) {
    for (int i = size - 1; i >= from; i--) {
      Object entry = at(i);
      if (allAreOlder || ageOf(entry) < time) {
        flip(entry, null);
      }
    }
    if (reindexes) {
      reindex(from);
    }
    truncate(from);
  }

  /** Adds an entry that was undone, and puts it in force again with a cell's value. */
  void redo(Object entry, @Nullable Term value) {
    flip(entry, value);
    add(entry);
  }

  /** Tells the indexes about the variables that were bound or unbound from a position on. */
  void reindex(int from) {
    for (int i = from; i < size; i++) {
      Cell cell = assigned(at(i));
      if (cell != null) {
        cell.reindexWatchers();
      }
    }
  }

  /** Keeps of the entries from a position on only those for things older than the time. */
  void keepOlder(int from, long time) {
    int kept = from;
    for (int i = from; i < size; i++) {
      Object entry = at(i);
      // Left in its list, it would slow every snapshot for as long as a checkpoint is open.
      if (entry instanceof TrackedNode dead) {
        dead.store.drop(dead);
      }
      if (time > 0 && ageOf(entry) < time) {
        entries[kept++] = entry instanceof TrackedNode dead ? new Removal(dead.store, dead) : entry;
      }
    }
    truncate(kept);
  }

  /** Returns the entries from a position on for things older than the time. */
  List<Object> older(int from, long time) {
    List<Object> older = new ArrayList<>();
    for (int i = from; i < size; i++) {
      if (ageOf(at(i)) < time) {
        older.add(at(i));
      }
    }
    return older;
  }

  /** Returns the variable that an entry binds or unbinds, if it does. */
  static @Nullable Cell assigned(Object entry) {
    return entry instanceof Cell cell
        ? cell
        : entry instanceof Assignment assignment ? assignment.cell : null;
  }

  private static void flip(Object entry, @Nullable Term value) {
    if (entry instanceof Cell cell) {
      cell.bindTo(value);
    } else if (entry instanceof TrackedNode node) {
      node.alive = !node.alive;
    } else {
      ((Change) entry).flip();
    }
  }

  private static long ageOf(Object entry) {
    if (entry instanceof Cell cell) {
      return cell.age();
    }
    return entry instanceof TrackedNode node ? node.id : ((Change) entry).subjectAge();
  }

  private Object at(int index) {
    return Objects.requireNonNull(entries[index]);
  }

  private void truncate(int newSize) {
    if (newSize == 0 && entries.length > LARGEST_TO_KEEP) {
      entries = EMPTY;
    } else {
      for (int i = newSize; i < size; i++) {
        entries[i] = null;
      }
    }
    size = newSize;
  }
}
