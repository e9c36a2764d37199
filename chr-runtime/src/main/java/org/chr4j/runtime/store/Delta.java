package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.List;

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

  /** Oldest first. */
  final List<Change> changes;

  private final List<Entry> added;

  Delta(long time, List<Change> changes, List<Entry> added) {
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
    for (Change change : changes) {
      if (change instanceof Removal removal) {
        removed.add(new Entry(removal.store, removal.node));
      } else if (change instanceof Hiding hiding) {
        removed.add(new Entry(hiding.store, hiding.node));
      } else if (change instanceof RowRemoval removal) {
        removed.add(removal.entry());
      }
    }
    return removed;
  }

  /** Returns the variables from before the mark that have been bound, in that order. */
  public List<Cell> bound() {
    List<Cell> bound = new ArrayList<>();
    for (Change change : changes) {
      if (change instanceof Assignment assignment) {
        bound.add(assignment.cell);
      }
    }
    return bound;
  }
}
