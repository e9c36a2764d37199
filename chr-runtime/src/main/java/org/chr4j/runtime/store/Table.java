package org.chr4j.runtime.store;

import java.util.Arrays;
import java.util.List;

/**
 * Constraints whose arguments are all integers, as rows of one array. A row costs no object, no
 * write barrier and no hop from an index, and several share a cache line.
 *
 * <p>A row is an id and then values, and is known by its offset. Ids come from the clock that nodes
 * use, and rows are visited newest first, as nodes are. Adding a row may move the others.
 */
public abstract class Table {
  /** The offset of no row. */
  public static final int NONE = -1;

  static final long[] EMPTY = {};

  /** The store that a table serves. */
  public interface Owner {
    /** Returns a row as a node of the store. */
    Delta.Entry entryOf(Row row);
  }

  final Trail trail;
  final Owner owner;

  /** The number of cells in a row. */
  final int width;

  long[] cells = EMPTY;

  Table(Trail trail, Owner owner, int values) {
    this.trail = trail;
    this.owner = owner;
    this.width = 1 + values;
  }

  /** Returns a row's id. */
  public final long id(int row) {
    return cells[row];
  }

  /** Returns one of a row's values, counted from 1. */
  public final long get(int row, int column) {
    return cells[row + column];
  }

  /** Sets a value of a row that has just been added. */
  public final void set(int row, int column, long value) {
    cells[row + column] = value;
  }

  /** Returns all rows, oldest first. */
  public abstract List<Row> rows();

  /** Returns the rows added since a time, oldest first. The outermost mark must not be later. */
  public abstract List<Row> newerThan(long time);

  /** Takes out the rows added since a mark that is in force. */
  public abstract void dropNewerThan(long time);

  /** Takes a row out without recording that. */
  public abstract void drop(long key, long id);

  /** Puts a row back at the place that its age gives it. */
  public abstract void restore(Row row);

  /** Puts back a row that was added since the newest mark, for a search that returns to it. */
  public void redo(Row row) {
    restore(row);
  }

  /** Trails a removal, if there is a mark that would bring the row back. */
  final void noteRemoval(int row, long key) {
    if (cells[row] < trail.boundary) {
      trail.record(trail.spareRemoval().of(this, row, key));
    }
  }

  /** Returns a copy of a row. */
  public final Row copyOf(int row, long key) {
    return new Row(key, Arrays.copyOfRange(cells, row, row + width));
  }
}
