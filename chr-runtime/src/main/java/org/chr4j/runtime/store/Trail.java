package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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
  private static final int REUSED_REMOVALS = 32;
  private static final RowRemoval[] NO_REMOVALS = {};

  /** Counts the moves of nodes between index chains; a loop that sees it change must re-seek. */
  public int moves;

  /** Whether bindings can go in any order, so that bound variables need their watchers too. */
  final boolean keepsAliases;

  /** Whether any index has a key that can change. */
  public boolean hasMovableIndex;

  /** Whether a handler here asks another in a guard, and so must hear of all that it learns. */
  public boolean hasAskers;

  /** Hears of each variable that is bound or unbound, in the modes where bindings have reasons. */
  public @Nullable Consumer<Cell> onRebinding;

  /** Whether no variable can be bound, so that none needs watchers. */
  public boolean bindsNothing;

  /** Whether a unification fails that would make a cyclic term. */
  public boolean checksOccurs;

  /** The most direct slots that a table here has had enough keys for. */
  long mostDirectSlots;

  final UndoLog log = new UndoLog();

  long clock;

  /** The time of the newest mark, or 0. */
  long boundary;

  /** The times of the marks in force, oldest first. */
  long[] markTimes = new long[2];

  int depth;

  /** The time of the oldest mark in force, or of the last one. */
  long outermost;

  /** The time at which a constraint was last woken. */
  long lastWake;

  /** Nothing was stored later than this. Variables and marks move the clock too. */
  long lastStored;

  private final List<Store<?>> stores = new ArrayList<>();
  private @Nullable NamedCells named;
  private @Nullable RowRemoval[] spareRemovals = NO_REMOVALS;

  /** Used over and over, as every call sets one. */
  private final Mark outermostMark = new Mark();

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

  /** Returns the id for a constraint that is being stored. */
  long nextId() {
    lastStored = ++clock;
    return clock;
  }

  /** Makes a variable for a rule. */
  public Cell freshCell() {
    return new Cell(this, null, ++clock, false);
  }

  /** Makes a variable for Java code. */
  public Cell externalCell(@Nullable String name) {
    Cell cell = new Cell(this, name, ++clock, true);
    if (name != null) {
      noteNamed(cell);
    }
    return cell;
  }

  /**
   * Makes a variable as it was saved. The clock must be {@linkplain #advanceTo advanced} past it.
   */
  public Cell savedCell(@Nullable String name, long id, boolean external) {
    return new Cell(this, name, id, external);
  }

  /** Makes a variable the one that its name stands for in a saved state. */
  public void noteNamed(Cell cell) {
    named = named == null ? new NamedCells() : named;
    named.add(cell);
  }

  /** Returns the latest variable of each name. */
  public List<Cell> namedCells() {
    return named == null ? List.of() : named.all();
  }

  /** Sets the clock to a time, unless it is past that. */
  public void advanceTo(long time) {
    clock = Math.max(clock, time);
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
    if (bindsNothing) {
      return;
    } else if (term instanceof Cell cell && cell.binding() == null) {
      node.wakes = true;
      cell.watch(node);
    } else if (Cells.occurIn(term)) {
      for (Var variable : watchedIn(term)) {
        node.wakes = true;
        ((Cell) variable).watch(node);
      }
    }
  }

  /** Notes that a stored constraint holds the term without watching it, in case anyone asks. */
  public void overlook(Term term) {
    if (hasAskers && Cells.occurIn(term)) {
      for (Var variable : watchedIn(term)) {
        ((Cell) variable).overlooked = true;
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
    if (value instanceof Cell cell && !cell.isBound()) {
      pass(watchers, cell);
    } else if (watchers.size() > 0 && Cells.occurIn(value)) {
      for (Var variable : watchedIn(value)) {
        pass(watchers, (Cell) variable);
      }
    }
  }

  private static void pass(NodeSet watchers, Cell cell) {
    for (int i = 0; i < watchers.size(); i++) {
      cell.watch(watchers.get(i));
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

  /** Sets a mark with the object of one that has been given up. */
  public void setAgain(Mark mark) {
    set(mark, ++clock);
  }

  private Mark markAt(long time) {
    Mark mark = depth == 0 ? outermostMark : new Mark();
    set(mark, time);
    return mark;
  }

  private void set(Mark mark, long time) {
    if (depth == 0) {
      outermost = time;
    } else if (depth == markTimes.length) {
      markTimes = Arrays.copyOf(markTimes, 2 * depth);
    }
    mark.time = time;
    mark.depth = depth;
    mark.top = log.size();
    markTimes[depth++] = time;
    boundary = time;
  }

  /** Keeps the changes since the mark, and gives up the mark and those set after it. */
  public void commit(Mark mark) {
    giveUp(mark);
    if (log.size() > mark.top) {
      log.keepOlder(mark.top, boundary);
    }
  }

  /** Undoes the changes since the mark, and gives up the mark and those set after it. */
  public void rollback(Mark mark) {
    undo(mark);
    giveUp(mark);
  }

  /** Undoes the changes since the mark, and sets it again. */
  public void retry(Mark mark) {
    undo(mark);
    mark.time = ++clock;
    boundary = clock;
    depth = mark.depth;
    markTimes[depth++] = clock;
  }

  private void giveUp(Mark mark) {
    depth = mark.depth;
    boundary = depth == 0 ? 0 : markTimes[depth - 1];
  }

  private void undo(Mark mark) {
    for (int i = 0; lastStored > mark.time && i < stores.size(); i++) {
      stores.get(i).dropNewerThan(mark.time);
    }
    log.undo(mark.top, mark.time, boundary == mark.time, hasMovableIndex);
  }

  /** Puts every node in its right chain, for a loop that goes on after a rollback within it. */
  public void settleIndexes() {
    stores.forEach(Store::settleIndexes);
  }

  /** Returns the net changes since the mark. */
  public Delta since(Mark mark) {
    List<Delta.Entry> added = new ArrayList<>();
    for (Store<?> store : stores) {
      for (Node node : store.newerThan(mark.time)) {
        added.add(new Delta.Entry(store, node));
      }
    }
    added.sort(Comparator.comparingLong(entry -> entry.node().id));
    return new Delta(mark.time, log.older(mark.top, mark.time), added);
  }

  /** Returns the changes since the mark in a form that {@link #redo} takes after a rollback. */
  public Delta preserve(Mark mark) {
    Delta delta = since(mark);
    delta.preserve();
    return delta;
  }

  /** In the state that a delta was taken from, sets its mark again and redoes its changes. */
  public Mark redo(Delta delta) {
    Mark mark = markAt(delta.time);
    delta.redo(log);
    if (hasMovableIndex) {
      log.reindex(mark.top);
    }
    for (Delta.Entry entry : delta.added()) {
      entry.store().redo(entry.node());
    }
    return mark;
  }

  /**
   * Has both a rollback and a redo run an action, which exchanges the two sides of a change to
   * something of the given age.
   */
  public void onFlip(long age, Runnable exchange) {
    if (age < boundary) {
      record(new Exchange(age, exchange));
    }
  }

  /** Has a rollback run the action. Not for contexts that {@link #redo}. */
  public void onUndo(Runnable action) {
    record(new Exchange(0, action));
  }

  /**
   * Returns an entry for the removal of a row. The first few of each call are the same objects, as
   * allocating them would flush the rows from the cache. A search keeps only those of inner marks.
   */
  RowRemoval spareRemoval() {
    int position = log.size();
    if (boundary != outermost || position >= REUSED_REMOVALS) {
      return new RowRemoval();
    }
    if (spareRemovals.length == 0) {
      spareRemovals = new RowRemoval[REUSED_REMOVALS];
    }
    RowRemoval spare = spareRemovals[position];
    if (spare == null) {
      spare = new RowRemoval();
      spareRemovals[position] = spare;
    }
    return spare;
  }

  void record(Change change) {
    log.add(change);
  }
}
