package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Delta;
import org.chr4j.runtime.store.KeyedTable;
import org.chr4j.runtime.store.ListedTable;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.Row;
import org.chr4j.runtime.store.RowNode;
import org.chr4j.runtime.store.Secondary;
import org.chr4j.runtime.store.Table;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** For generated code: a store that keeps its constraints in a {@link Table}. */
public abstract class TableStore<N extends RowNode> extends CallStore<N> implements Table.Owner {
  protected TableStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  protected abstract Table table();

  protected abstract N nodeOf(Row row);

  /** Returns the task that has a row try its occurrences from the given one on. */
  protected final Continuation activation(KeyedTable table, long key, long id, int occurrence) {
    return new Continuation() {
      @Override
      public boolean run(Engine engine) {
        int row = table.find(key, id);
        return row < 0 || resume(nodeOf(table.copyOf(row, key)), occurrence, 0);
      }

      @Override
      public boolean isSpent() {
        return !table.holds(key, id);
      }
    };
  }

  @Override
  public final Delta.Entry entryOf(Row row) {
    return new Delta.Entry(this, nodeOf(row));
  }

  @Override
  public final List<N> nodes() {
    return nodesOf(table().rows());
  }

  @Override
  public final List<N> newerThan(long time) {
    return nodesOf(table().newerThan(time));
  }

  @Override
  protected final void dropNewerThan(long time) {
    table().dropNewerThan(time);
  }

  @Override
  protected final void redo(Node node) {
    table().redo(cast(node).row);
  }

  @Override
  protected final void unlink(N node) {
    table().drop(node.row.key(), node.id);
  }

  private List<N> nodesOf(List<Row> rows) {
    List<N> nodes = new ArrayList<>(rows.size());
    for (Row row : rows) {
      nodes.add(nodeOf(row));
    }
    return nodes;
  }

  /** Returns the argument that is the key of its table, if that has one. */
  protected int keyPosition() {
    return -1;
  }

  @Override
  final @Nullable N find(Term constraint) {
    if (!(table() instanceof KeyedTable keyed)) {
      return super.find(constraint);
    }
    long key = constraint.asCompound().arg(keyPosition()).asLong();
    for (int row = keyed.first(key); row >= 0; row = keyed.next(row)) {
      N node = nodeOf(keyed.copyOf(row, key));
      if (node.toTerm().equals(constraint)) {
        return node;
      }
    }
    return null;
  }

  @Override
  public final void evict(Node node) {
    long key = cast(node).row.key();
    if (table() instanceof KeyedTable keyed) {
      keyed.remove(keyed.find(key, node.id), key);
    } else {
      listed().remove(listed().find(node.id));
    }
  }

  @Override
  protected final void follow(Secondary<N> follower) {
    listed().follow(row -> follower.insert(nodeOf(row)));
  }

  @Override
  protected final boolean holds(Node node) {
    return listed().find(node.id) >= 0;
  }

  @Override
  protected final int bound() {
    return listed().bound();
  }

  private ListedTable listed() {
    return (ListedTable) table();
  }

  @Override
  final boolean stillHolds(Node node, long id) {
    return table() instanceof KeyedTable keyed
        ? keyed.find(cast(node).row.key(), id) >= 0
        : holds(node);
  }
}
