package org.chr4j.runtime.store;

import java.util.Comparator;

/** A copy of a row of a {@link Table}. */
public final class Row {
  // Not a lambda, which would slow the start of every program.
  static final Comparator<Row> OLDEST_FIRST =
      new Comparator<>() {
        @Override
        public int compare(Row a, Row b) {
          return Long.compare(a.id(), b.id());
        }
      };

  final long[] cells;
  private final long key;

  Row(long key, long[] cells) {
    this.key = key;
    this.cells = cells;
  }

  /** Returns when it was stored. */
  public long id() {
    return cells[0];
  }

  /** Returns its key, or 0 if its table has none. */
  public long key() {
    return key;
  }

  /** Returns one of its values, counted from 1. */
  public long get(int column) {
    return cells[column];
  }
}
