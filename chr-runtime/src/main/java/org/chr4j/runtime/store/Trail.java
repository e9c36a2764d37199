package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The clock, the stores and the undo log of one context.
 *
 * <p>Nodes and variables are numbered from one clock, and only changes to those older than the
 * newest mark are logged. Newer nodes are found from the young end of each store, and newer
 * variables become unreachable. So the log is bounded by the state at the mark, however long a call
 * runs.
 */
public final class Trail {
  /** Counts the moves of nodes between index chains; a loop that sees it change must re-seek. */
  public int moves;

  /** Whether bindings can go in any order, so that bound variables need their watchers too. */
  final boolean keepsAliases;

  /** Whether any index has a key that can change. */
  public boolean hasMovableIndex;

  long clock;

  /** The time of the newest mark, or 0. */
  long boundary;

  /** The time of the oldest mark in force, or of the last one. */
  long outermost;

  /** The time at which a constraint was last woken. */
  long lastWake;

  private final List<Store<?>> stores = new ArrayList<>();
  private @Nullable Change top;

  /** Used over and over, as every call sets one. */
  private final Mark outermostMark = new Mark(0, 0, null);

  /** Makes an empty context; {@code keepsAliases} if bindings are not undone last to first. */
  public Trail(boolean keepsAliases) {
    this.keepsAliases = keepsAliases;
  }

  /** Puts a store under this trail. */
  public void add(Store<?> store) {
    stores.add(store);
  }

  /** Returns the time: whatever is made later has a greater id. */
  public long now() {
    return clock;
  }

  /** Makes a variable for a rule. */
  public Cell freshCell() {
    return new Cell(this, null, ++clock, false);
  }

  /** Makes a variable for Java code. */
  public Cell externalCell(@Nullable String name) {
    return new Cell(this, name, ++clock, true);
  }

  /** Returns whether the variable is one of this context. */
  public boolean owns(Var variable) {
    return variable instanceof Cell cell && cell.trail == this;
  }

  /** Returns whether the variable was made before the mark. */
  public boolean predates(Cell cell, Mark mark) {
    return cell.age() < mark.time;
  }

  /** Returns whether any constraint has been woken since the node was stored. */
  public boolean hasWokenSince(Node node) {
    return lastWake >= node.id;
  }

  /** Has the node woken when a variable in the term is bound or aliased. */
  public void watch(TrackedNode node, Term term) {
    if (term instanceof Cell cell && cell.binding() == null) {
      node.wakes = true;
      cell.watch(node);
    } else if (Cells.occurIn(term)) {
      for (Var variable : watchedIn(term)) {
        node.wakes = true;
        ((Cell) variable).watch(node);
      }
    }
  }

  /** Points a variable at the end of its chain of aliases. Only where bindings need no reasons. */
  public void shorten(Term term) {
    if (term instanceof Cell cell && cell.binding() instanceof Cell alias && alias.isBound()) {
      if (cell.age() < boundary) {
        record(new Shortcut(cell));
      }
      cell.set(alias.deref(), null);
    }
  }

  /** Has the watchers of a variable that was just bound watch the variables of its value. */
  public void passWatchers(NodeSet watchers, Term value) {
    if (watchers.size() > 0 && Cells.occurIn(value)) {
      for (Var variable : watchedIn(value)) {
        for (int i = 0; i < watchers.size(); i++) {
          ((Cell) variable).watch(watchers.get(i));
        }
      }
    }
  }

  private List<Var> watchedIn(Term term) {
    List<Var> variables = Cells.of(term, keepsAliases ? Cells.Reach.ALL : Cells.Reach.UNBOUND);
    for (int i = variables.size() - 1; i >= 0; i--) {
      // The knot in a snapshot of a cyclic term is bound for good.
      if (!(variables.get(i) instanceof Cell)) {
        variables.remove(i);
      }
    }
    return variables;
  }

  /** Sets a mark. Marks nest. */
  public Mark mark() {
    return markAt(++clock);
  }

  private Mark markAt(long time) {
    Mark mark = boundary == 0 ? outermostMark : new Mark(time, boundary, top);
    if (boundary == 0) {
      mark.time = time;
      outermost = time;
    }
    boundary = time;
    return mark;
  }

  /** Keeps the changes since the mark, and gives up the mark and those set after it. */
  public void commit(Mark mark) {
    boundary = mark.outerTime;
    if (boundary == 0) {
      top = null;
    } else if (top != mark.top) {
      List<Change> needed = changesSince(mark, boundary);
      top = mark.top;
      for (Change change : needed) {
        record(change);
      }
    }
  }

  /** Undoes the changes since the mark, and gives up the mark and those set after it. */
  public void rollback(Mark mark) {
    for (int i = 0; i < stores.size(); i++) {
      stores.get(i).dropNewerThan(mark.time);
    }
    Change newest = top;
    // Nodes go back once the bindings are final, as their keys depend on those.
    boolean unbound = false;
    for (Change change = newest; change != mark.top && change != null; change = change.earlier) {
      if (!(change instanceof Removal) && change.subjectAge() < mark.time) {
        change.flip();
        unbound |= change instanceof Assignment;
      }
    }
    NodeSet moved = unbound && hasMovableIndex ? new NodeSet() : null;
    for (Change change = newest; change != mark.top && change != null; change = change.earlier) {
      if (change instanceof Removal && change.subjectAge() < mark.time) {
        change.flip();
      } else if (moved != null && change instanceof Assignment assignment) {
        moved.addWatchers(assignment.cell);
      }
    }
    if (moved != null) {
      moved.reindex();
    }
    top = mark.top;
    boundary = mark.outerTime;
  }

  /** Returns the net changes since the mark. */
  public Delta since(Mark mark) {
    List<Delta.Entry> added = new ArrayList<>();
    for (Store<?> store : stores) {
      for (Node node = store.newest(); node != null && node.id > mark.time; node = node.older) {
        added.add(new Delta.Entry(store, node));
      }
    }
    added.sort(Comparator.comparingLong(entry -> entry.node().id));
    return new Delta(mark.time, changesSince(mark, mark.time), added);
  }

  /** Returns the changes since the mark in a form that {@link #redo} takes after a rollback. */
  public Delta preserve(Mark mark) {
    Delta delta = since(mark);
    for (Change change : delta.changes) {
      change.preserve();
    }
    return delta;
  }

  /** In the state that a delta was taken from, sets its mark again and redoes its changes. */
  public Mark redo(Delta delta) {
    Mark mark = markAt(delta.time);
    for (Change change : delta.changes) {
      change.flip();
      record(change);
    }
    NodeSet moved = new NodeSet();
    for (Change change : delta.changes) {
      if (change instanceof Assignment assignment) {
        moved.addWatchers(assignment.cell);
      }
    }
    moved.reindex();
    for (Delta.Entry entry : delta.added()) {
      entry.store().restore(entry.node());
    }
    return mark;
  }

  /** Has a rollback run the action. Not for contexts that {@link #redo}. */
  public void onUndo(Runnable action) {
    record(
        new Change() {
          @Override
          long subjectAge() {
            return 0;
          }

          @Override
          void flip() {
            action.run();
          }
        });
  }

  void record(Change change) {
    change.earlier = top;
    top = change;
  }

  /** Returns, oldest first, the changes since the mark to things older than the time. */
  private List<Change> changesSince(Mark mark, long time) {
    List<Change> changes = new ArrayList<>();
    for (Change change = top; change != mark.top && change != null; change = change.earlier) {
      if (change.subjectAge() < time) {
        changes.add(change);
      }
    }
    Collections.reverse(changes);
    return changes;
  }
}
