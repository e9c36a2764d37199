package org.chr4j.runtime.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * One context of variables, stores and trail, and the state of the call that is running in it.
 *
 * <p>Bodies call matchers directly. At {@link #MAX_DEPTH}, at a choice or at a failure, a call
 * returns false instead, and each caller on the way out hands what it had left to do to {@link
 * #suspend}. A {@link Driver} then resumes those tasks from an empty Java stack.
 */
public abstract class Engine extends Budget {
  /** Deep enough to make spilling rare, and shallow enough for a small thread stack. */
  public static final int MAX_DEPTH = 160;

  /** The clock, the stores and the undo log. */
  public final Trail trail;

  /** Who is using the context. */
  public final Access access = new Access();

  protected @Nullable Observer observer;

  /** The innermost open checkpoint, batch or search. */
  @Nullable Scope scope;

  private @Nullable Events events;
  private @Nullable Continuation firstSpilled;
  private @Nullable Continuation lastSpilled;
  private boolean halted;
  private boolean failed;
  private boolean untriedBetweenCalls;
  private boolean untriedAtBindings;

  protected Engine(boolean keepsAliases) {
    this.trail = new Trail(keepsAliases);
  }

  /** Returns whether a checkpoint, a batch or a search is open. */
  public final boolean isInScope() {
    return scope != null;
  }

  /** Returns the queue of the listeners' events. */
  public final Events events() {
    if (events == null) {
      events = new Events();
    }
    return events;
  }

  /** Calls the listeners, after a call has given up its access. */
  public final void deliver() {
    if (events != null) {
      events.deliver();
    }
  }

  /** Runs code that changes nothing, as a call of its own or from a callback. */
  public final <T> T read(Supplier<T> query) {
    boolean nested = access.enterToRead();
    try {
      return query.get();
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  /** Does the same for code that may run guards, which as a call of its own has its own limits. */
  public final <T> T inquire(Supplier<T> question) {
    boolean nested = access.enterToRead();
    try {
      if (!nested) {
        startBudget();
      }
      return question.get();
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  /** Runs a guard for a question, and undoes what it has told or bound. The caller has access. */
  public int tentatively(IntSupplier guard) {
    return guard.getAsInt();
  }

  /** Adds one who hears what the rules do. */
  public final void observe(Observer observer) {
    this.observer = this.observer == null ? observer : new ObserverPair(this.observer, observer);
  }

  /** Notes that a program's constraints may have matches left to try when a variable is bound. */
  public final void expectUntriedMatches(boolean evenBetweenCalls) {
    untriedAtBindings = true;
    untriedBetweenCalls |= evenBetweenCalls;
  }

  /** Returns whether waking a constraint could find a match that no binding has just made. */
  protected final boolean hasUntriedMatches(boolean noRuleIsRunning) {
    return noRuleIsRunning ? untriedBetweenCalls : untriedAtBindings;
  }

  /** Returns whether one origin can enter the store many times, each time for another reason. */
  public boolean revisitsOrigins() {
    return false;
  }

  /** Makes a variable for a rule. */
  public Cell fresh() {
    return trail.freshCell();
  }

  /** Returns a term that comes from Java code, after checking that its variables belong here. */
  public final Term admit(Term term) {
    if (term instanceof Var variable) {
      checkOwned(variable);
    } else if (Cells.occurIn(term)) {
      for (Var variable : Cells.of(term, Cells.Reach.WRITTEN)) {
        checkOwned(variable);
      }
    }
    return term;
  }

  private void checkOwned(Var variable) {
    // A snapshot of a cyclic term closes its cycle with a bound variable of no context.
    if (!trail.owns(variable) && (variable instanceof Cell || !variable.isBound())) {
      throw new IllegalArgumentException(
          "the variable "
              + variable.name()
              + " does not belong to this handler; make variables with its newVar or parseTerm");
    }
  }

  /** Returns an immutable snapshot of a store, oldest first. */
  public final <R, N extends Node & HasRecord<R>> List<R> records(Store<N> store) {
    boolean nested = access.enterToRead();
    try {
      List<R> records = new ArrayList<>();
      for (N node : store.nodes()) {
        records.add(node.toRecord());
      }
      return Collections.unmodifiableList(records);
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  /** Returns the constraints that users see in a store. The caller has access. */
  public List<Term> visibleTerms(ConstraintStore<?> store) {
    List<Term> terms = new ArrayList<>();
    for (Node node : store.nodes()) {
      terms.add(store.describe(node));
    }
    return terms;
  }

  /** Queues a task behind those suspended since the stack began to unwind. Returns false. */
  public final boolean suspend(Task task) {
    return !failed && suspend(Continuation.of(task, null));
  }

  /** Does the same for a frame that is in no list yet. */
  public final boolean suspend(Continuation frame) {
    if (!failed && !frame.isSpent()) {
      if (lastSpilled == null) {
        firstSpilled = frame;
      } else {
        lastSpilled.rest = frame;
      }
      lastSpilled = frame;
    }
    return false;
  }

  /** Wakes constraints, starting at a position; returns false if the stack is unwinding. */
  public final boolean wake(NodeSet nodes, int from, int depth) {
    if (depth > MAX_DEPTH) {
      return suspend(new Waking(nodes, from));
    }
    for (int i = from; i < nodes.size(); i++) {
      TrackedNode node = nodes.get(i);
      if (node.alive && !wake(node.store, node, depth + 1)) {
        return (nodes.hasSequel() || hasLive(nodes, i + 1)) && suspend(new Waking(nodes, i + 1));
      }
    }
    return !nodes.hasSequel() || wake(nodes.sequel(), 0, depth);
  }

  /** Wakes the present watchers of a variable; returns false if the stack is unwinding. */
  protected final boolean wakeWatchers(Cell cell, int depth) {
    if (depth > MAX_DEPTH || !cell.hasWatchersInOrder()) {
      return wake(NodeSet.watching(cell), 0, depth);
    }
    TrackedNode[] watchers = cell.watchers();
    for (int i = 0, count = cell.watcherCount(); i < count; i++) {
      TrackedNode node = watchers[i];
      if (node.alive && !wake(node.store, node, depth + 1)) {
        // A failure has no use for the rest.
        return !failed && suspendAll(NodeSet.aliveAmong(watchers, i + 1, count));
      }
    }
    return true;
  }

  private boolean suspendAll(NodeSet nodes) {
    return nodes.size() > 0 && suspend(new Waking(nodes, 0));
  }

  /** Wakes one constraint; returns false if the stack is unwinding. */
  protected boolean wake(Store<?> store, Node node, int depth) {
    if (observer != null) {
      observer.woken(node);
    }
    return store.wake(node, depth);
  }

  private static boolean hasLive(NodeSet nodes, int from) {
    for (int i = from; i < nodes.size(); i++) {
      if (nodes.get(i).alive) {
        return true;
      }
    }
    return false;
  }

  /** Undoes the changes since the mark. */
  public final void rollback(Mark mark) {
    trail.rollback(mark);
    noteUndone();
  }

  /** Tells the observer that the stores changed other than by a rule. */
  public final void noteUndone() {
    if (observer != null) {
      observer.undone();
    }
  }

  /** Has the driver stop once the stack has unwound. Returns false. */
  protected final boolean halt() {
    halted = true;
    return false;
  }

  /** Halts for a failure. Returns false. */
  protected final boolean haltForFailure(RuleId rule) {
    if (observer != null) {
      observer.failed(rule);
    }
    failed = true;
    return halt();
  }

  /** Forgets that the stack was unwinding, and whatever spilled from it. */
  protected final void clearUnwinding() {
    halted = false;
    failed = false;
    firstSpilled = null;
    lastSpilled = null;
  }

  final boolean isHalted() {
    return halted;
  }

  /** Returns the spilled tasks followed by the given ones. */
  final @Nullable Continuation takeSpilled(@Nullable Continuation rest) {
    // Without this, a loop in which each constraint removes the one before would pile up frames.
    Continuation live = rest;
    while (live != null && live.isSpent()) {
      live = live.rest;
    }
    if (lastSpilled == null) {
      return live;
    }
    Continuation first = firstSpilled;
    lastSpilled.rest = live;
    firstSpilled = null;
    lastSpilled = null;
    return first;
  }
}
