package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The net changes since a {@link Mark}: what came and went in between is not in it. */
public final class Delta {
  /**
   * A node with its store.
   *
   * @param store the store that holds or held the node
   * @param node the node
   */
  public record Entry(Store<?> store, Node node) {}

  final long time;

  /** Entries of the {@link UndoLog}, oldest first. */
  private final List<Object> changes;

  /** Once preserved, the value of each of those that is a cell. */
  private final List<@Nullable Term> values = new ArrayList<>();

  private final List<Entry> added;

  Delta(long time, List<Object> changes, List<Entry> added) {
    this.time = time;
    this.changes = changes;
    this.added = added;
  }

  /** Returns the constraints stored since the mark that are still there, oldest first. */
  public List<Entry> added() {
    return added;
  }

  /** Returns the constraints from before the mark that are gone, in the order they went. */
  public List<Entry> removed() {
    List<Entry> removed = new ArrayList<>();
    for (Object change : changes) {
      if (change instanceof Removal removal) {
        removed.add(new Entry(removal.store, removal.node));
      } else if (change instanceof TrackedNode node) {
        removed.add(new Entry(node.store, node));
      } else if (change instanceof RowRemoval removal) {
        removed.add(removal.entry());
      }
    }
    return removed;
  }

  /** Returns the variables from before the mark that have been bound, in that order. */
  public List<Cell> bound() {
    List<Cell> bound = new ArrayList<>();
    for (Object change : changes) {
      Cell cell = UndoLog.assigned(change);
      if (cell != null) {
        bound.add(cell);
      }
    }
    return bound;
  }

  /**
   * Called while the changes are in force, if they will be redone after other branches have run.
   */
  void preserve() {
    for (Object entry : changes) {
      values.add(entry instanceof Cell cell ? cell.binding() : null);
      if (entry instanceof Change change) {
        change.preserve();
      }
    }
  }

  void redo(UndoLog log) {
    for (int i = 0; i < changes.size(); i++) {
      log.redo(changes.get(i), values.get(i));
    }
  }
}
