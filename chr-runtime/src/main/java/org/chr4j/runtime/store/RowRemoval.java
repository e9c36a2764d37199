package org.chr4j.runtime.store;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row left its table. */
final class RowRemoval extends Change {
  private @Nullable Table table;
  private long key;
  private long[] cells = Table.EMPTY;
  private boolean undone;

  RowRemoval of(Table source, int row, long rowKey) {
    // The test spares the collector's write barrier.
    if (table != source) {
      table = source;
    }
    if (cells.length < source.width) {
      cells = new long[source.width];
    }
    for (int i = 0; i < source.width; i++) {
      cells[i] = source.cells[row + i];
    }
    key = rowKey;
    undone = false;
    return this;
  }

  Delta.Entry entry() {
    return table().owner.entryOf(row());
  }

  @Override
  long subjectAge() {
    return cells[0];
  }

  @Override
  void flip() {
    if (undone) {
      table().drop(key, cells[0]);
    } else {
      table().restore(row());
    }
    undone = !undone;
  }

  private Row row() {
    return new Row(key, Arrays.copyOf(cells, table().width));
  }

  private Table table() {
    return Objects.requireNonNull(table);
  }
}
