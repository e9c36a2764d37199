package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** A store of rows with one value, which uses its table as generated code does. */
final class RowsForTest extends Store<RowNode> implements Table.Owner {
  private static final int WIDTH = 2;

  final Table table;

  RowsForTest(Trail trail, boolean keyed) {
    super(trail, "row", 2);
    table = keyed ? new KeyedTable(trail, this, 1) : new ListedTable(trail, this, 1);
    trail.add(this);
  }

  long add(long key, long value) {
    int row = table instanceof KeyedTable keyed ? keyed.add(key) : ((ListedTable) table).add();
    table.set(row, 1, value);
    return table.id(row);
  }

  void remove(long key, long id) {
    if (table instanceof KeyedTable keyed) {
      keyed.remove(keyed.find(key, id), key);
    } else if (table instanceof ListedTable listed) {
      int row = listed.first();
      while (listed.id(row) != id) {
        row -= WIDTH;
      }
      listed.remove(row);
    }
  }

  List<Long> idsOldestFirst(long key) {
    List<Long> ids = new ArrayList<>();
    if (table instanceof KeyedTable keyed) {
      for (int row = keyed.first(key); row >= 0; row = keyed.next(row)) {
        ids.add(0, keyed.id(row));
      }
    } else if (table instanceof ListedTable listed) {
      for (int row = listed.first(); row >= 0; row -= WIDTH) {
        ids.add(0, listed.id(row));
      }
    }
    return ids;
  }

  @Override
  public Delta.Entry entryOf(Row row) {
    return new Delta.Entry(
        this,
        new RowNode(row) {
          @Override
          public Term toTerm() {
            return Terms.of(row.get(1));
          }
        });
  }

  @Override
  public List<RowNode> newerThan(long time) {
    return table.newerThan(time).stream().map(row -> cast(entryOf(row).node())).toList();
  }

  @Override
  protected void dropNewerThan(long time) {
    table.dropNewerThan(time);
  }

  @Override
  protected void redo(Node node) {
    table.redo(cast(node).row);
  }

  @Override
  protected void unlink(RowNode node) {
    table.drop(node.row.key(), node.id);
  }

  @Override
  public boolean resume(RowNode node, int occurrence, int depth) {
    return true;
  }
}
