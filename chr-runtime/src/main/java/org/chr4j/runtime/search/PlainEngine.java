package org.chr4j.runtime.search;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Scope;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.engine.Unifier;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.image.Image;
import org.chr4j.runtime.prolog.Heads;
import org.chr4j.runtime.prolog.Output;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** For generated code: the context of a plain handler and of the handlers that it uses. */
public final class PlainEngine extends Engine {
  @Nullable Backtracker running;

  /** The innermost entailment check that is running. */
  @Nullable Entailment check;

  private final Hierarchy hierarchy = new Hierarchy();
  private final Unifier unifier = new PlainUnifier();
  private @Nullable Listeners listeners;
  private @Nullable Image image;

  /** The choice that the stack is unwinding for. */
  private @Nullable Task fork;

  /** How many alternatives the latest choice has, or 0 if they are the bits of {@link #among}. */
  int alternatives;

  long among;

  /** Whether the latest choice is between a condition and its else branch. */
  boolean conditional;

  private @Nullable Map<Program, Interpreter> interpreters;
  private @Nullable Output output;

  /** Whether a quiet unification may have left constraints to wake. */
  private boolean unsettled;

  private boolean boundOverlooked;
  private boolean unifiesForGoal;
  private RuleId failed = RuleId.GOAL;

  /** Makes an empty context. */
  public PlainEngine() {
    super(false);
  }

  /** Starts an atomic call, which {@link #complete} or {@link #abort} must end. */
  public Mark start() {
    begin();
    return trail.mark();
  }

  /** Ends a call whose first step has finished, or has unwound the stack with more to do. */
  public void complete(Mark mark, boolean finished) {
    if (finished && listeners == null && !trail.hasAskers) {
      trail.commit(mark);
      access.leave();
    } else {
      drive(mark, thenAnnounce(finished, mark.time(), null));
    }
  }

  /** Undoes a call that has thrown. */
  public void abort(Mark mark) {
    try {
      abandon(mark);
    } finally {
      access.leave();
    }
  }

  /**
   * Removes a constraint and then tells another, if there is one, as one atomic call. Returns
   * false, and does neither, if the first is not stored.
   */
  public boolean replace(Goal before, @Nullable Goal after) {
    Call gone = ((Told) before.task()).call;
    return replace(
        (CallStore<?>) gone.store(),
        gone.toTerm(),
        after == null ? null : ((Told) after.task()).call);
  }

  private <N extends Node> boolean replace(CallStore<N> store, Term before, @Nullable Call after) {
    Mark mark = start();
    N node;
    boolean finished = true;
    try {
      node = store.find(before);
      if (node != null) {
        store.evict(node);
        noteUndone();
        finished = store.announceRemoval(node);
        if (after != null) {
          finished = finished ? after.run(this) : suspend(after);
        }
      }
    } catch (RuntimeException | Error thrown) {
      abort(mark);
      throw thrown;
    }
    complete(mark, finished);
    return node != null;
  }

  /** Opens a scope; the caller has access. */
  Scope openScope() {
    Mark mark = trail.mark();
    return new Scope(this) {
      @Override
      protected void conclude(boolean keep) {
        if (keep) {
          commit(mark);
        } else {
          abandon(mark);
        }
      }
    };
  }

  @Override
  public int tentatively(IntSupplier guard) {
    Mark mark = trail.mark();
    try {
      return guard.getAsInt();
    } finally {
      rollback(mark);
    }
  }

  /** Wraps a constraint as a goal. */
  public Goal goal(Call call) {
    return new Goal(new Told(call), List.of(), List.of());
  }

  /** Fails the running branch. Returns false. */
  public boolean fail(RuleId rule) {
    failed = rule;
    return haltForFailure(rule);
  }

  /** Unifies two terms and wakes their constraints; returns false if the stack is unwinding. */
  public boolean unify(Term a, Term b, RuleId rule, int depth) {
    Term left = a.deref();
    Term right = b.deref();
    // The usual cases by far: a variable gets a value that has no variable in it, or an alias.
    if (isUnobserved()) {
      if (left instanceof Cell cell) {
        if (!Cells.occurIn(right) || (isFree(cell) && right instanceof Compound)) {
          return bind(cell, right, depth);
        }
        if (right instanceof Cell other && cell != other && isSimple(cell) && isSimple(other)) {
          return cell.id() > other.id() ? alias(cell, other, depth) : alias(other, cell, depth);
        }
      } else if (right instanceof Cell cell && (!Cells.occurIn(left) || isFree(cell))) {
        return bind(cell, left, depth);
      }
    }
    return unifyAndWake(left, right, rule, depth);
  }

  private boolean bind(Cell cell, Term value, int depth) {
    cell.assign(value);
    if (!cell.isWatched()) {
      return true;
    }
    cell.reindexWatchers();
    return wakeWatchers(cell, depth);
  }

  private boolean alias(Cell cell, Cell survivor, int depth) {
    cell.assign(survivor);
    return !survivor.inherit(cell) || wakeWatchers(survivor, depth);
  }

  private static boolean isSimple(Cell cell) {
    return cell.hasWatchersInOrder() && !cell.isCrowded();
  }

  private boolean isUnobserved() {
    return check == null && observer == null && !trail.hasAskers;
  }

  private boolean unifyAndWake(Term a, Term b, RuleId rule, int depth) {
    unifiesForGoal = rule == RuleId.GOAL && check == null;
    return settle(unifier.unify(a, b), rule, depth);
  }

  /** Returns whether a term is a variable that can take any value without anyone's noticing. */
  public boolean isFree(Term term) {
    return term.deref() instanceof Cell cell && isFree(cell);
  }

  private boolean isFree(Cell unbound) {
    return !unbound.isWatched() && isUnobserved() && !trail.checksOccurs;
  }

  /**
   * Unifies two terms, as a clause's head does. Unless that fails, {@link #wakeWaiting} must
   * follow.
   */
  public boolean unifyQuietly(Term a, Term b) {
    // Giving an output its value is the usual case, and this much is small enough to be inlined.
    if (a instanceof Cell cell && !(b instanceof Var) && !cell.isBound() && isFree(cell)) {
      cell.assign(b);
      return true;
    }
    return unifyAnyQuietly(a, b);
  }

  private boolean unifyAnyQuietly(Term a, Term b) {
    Term left = a.deref();
    Term right = b.deref();
    if (left == right) {
      return true;
    } else if (isFree(left) && !(right instanceof Cell other && other.id() > ((Cell) left).id())) {
      ((Cell) left).assign(right);
      return true;
    } else if (isFree(right) && !(left instanceof Cell other && other.id() > ((Cell) right).id())) {
      ((Cell) right).assign(left);
      return true;
    }
    boolean unified;
    if (Cells.occurIn(left) || Cells.occurIn(right)) {
      unifiesForGoal = false;
      unified = unifier.unify(left, right);
      unsettled = true;
    } else {
      unified = Terms.identical(left, right);
    }
    if (!unified && unsettled) {
      unifier.settle();
      boundOverlooked = false;
      unsettled = false;
    }
    return unified;
  }

  /**
   * Wakes the constraints that quiet unifications concern; returns false if the stack is unwinding.
   */
  public boolean wakeWaiting(int depth) {
    if (!unsettled) {
      return true;
    }
    unsettled = false;
    return settle(true, RuleId.GOAL, depth);
  }

  private boolean settle(boolean unified, RuleId rule, int depth) {
    NodeSet woken = unifier.settle();
    boolean concernsAll = boundOverlooked;
    boundOverlooked = false;
    if (!unified) {
      return fail(rule);
    }
    if (concernsAll) {
      // Whether or not this unwinds, the announcement comes after it.
      if (woken != null) {
        wake(woken, 0, depth);
      }
      return suspend(hierarchy.announcementToAll());
    }
    long since = trail.now();
    return woken == null || thenAnnounce(wake(woken, 0, depth), since, woken);
  }

  /** Unwinds the stack for a choice between so many alternatives of a task. Returns false. */
  public boolean choose(Task choice, int count) {
    return haltAt(choice, count, false);
  }

  /** Does the same for two or more alternatives whose numbers are the bits of a mask. */
  public boolean chooseAmong(Task choice, long mask) {
    among = mask;
    return haltAt(choice, 0, false);
  }

  /** Does the same for a condition, which ends in {@link #cut}, and what to do if it fails. */
  public boolean attempt(Task choice) {
    return haltAt(choice, 2, true);
  }

  private boolean haltAt(Task choice, int count, boolean isCondition) {
    fork = choice;
    alternatives = count;
    conditional = isCondition;
    return halt();
  }

  /** Commits to the innermost condition. */
  public void cut() {
    Objects.requireNonNull(running).cut();
  }

  /** Drops the choices that were made after a time, as Prolog's cut does. */
  public void cutTo(long barrier) {
    if (running != null) {
      running.cutTo(barrier);
    }
  }

  /**
   * Ends a guard that has called a predicate under a mark, and has either finished or unwound the
   * stack. Keeps its first solution, and returns whether there is one.
   */
  public boolean proves(Mark mark, int movesBefore, boolean finished) {
    RuleId blamed = failed;
    if (solves(finished)) {
      trail.commit(mark);
      return true;
    }
    abandon(mark);
    failed = blamed;
    if (trail.moves != movesBefore) {
      trail.settleIndexes();
    }
    return false;
  }

  /** Unifies two terms, or leaves all as it is and returns false, as a condition does. */
  public boolean unifies(Term a, Term b) {
    if (isFree(a) && !(b.deref() instanceof Cell)) {
      ((Cell) a.deref()).assign(b.deref());
      return true;
    }
    return Heads.mayUnify(a, b)
        && ((!Cells.occurIn(a.deref()) && !Cells.occurIn(b.deref()))
            ? Terms.identical(a, b)
            : proves(trail.mark(), trail.moves, unify(a, b, RuleId.GOAL, 0)));
  }

  /** Runs what has spilled, if the first step has not finished, up to a solution. */
  boolean solves(boolean finished) {
    return finished || new Backtracker(this, null, null).run() == Backtracker.Outcome.SOLVED;
  }

  /** Fails, and leaves the blame with the rule that failed last. */
  boolean failAgain() {
    return haltForFailure(failed);
  }

  /** Returns what runs a program's goals that are terms. The first call gives its predicates. */
  public Interpreter interpreter(Program program, @Nullable Predicates compiled) {
    interpreters = interpreters == null ? new IdentityHashMap<>() : interpreters;
    return interpreters.computeIfAbsent(program, key -> new Interpreter(program, compiled));
  }

  /** Returns a program's interpreter, if it has needed one. */
  @Nullable Interpreter existingInterpreter(Program program) {
    return interpreters == null ? null : interpreters.get(program);
  }

  /** Returns what saves and restores the context. */
  public Image image() {
    image = image == null ? new PlainImage(this) : image;
    return image;
  }

  Output output() {
    output = output == null ? new Output() : output;
    return output;
  }

  /** Tells a constraint of a used handler from a body, by unwinding the stack. Returns false. */
  public boolean tellUsed(Goal goal) {
    return suspend(goal.task());
  }

  /** Asks a used handler from a guard. */
  public boolean askUsed(PlainHandler handler, Goal goal) {
    return ask(handler.rules, goal.task());
  }

  /** Returns the context's instance of a used handler, which is made if there is none yet. */
  public <H extends PlainHandler> H use(
      Program user, Class<H> type, Function<PlainEngine, H> make) {
    H found = find(type);
    H handler = found == null ? make.apply(this) : found;
    user.use(handler.rules);
    return handler;
  }

  /** Subscribes to the constraints that committed calls add to a store, or else remove from it. */
  public <R, N extends Node & HasRecord<R>> Subscription listen(
      Store<N> store, boolean added, Consumer<? super R> listener) {
    return listeners().onStore(store, added, listener);
  }

  void register(PlainHandler handler) {
    hierarchy.add(handler);
  }

  <H extends PlainHandler> @Nullable H find(Class<H> type) {
    return hierarchy.find(type);
  }

  Listeners listeners() {
    if (listeners == null) {
      listeners = new Listeners(this);
    }
    return listeners;
  }

  /** Runs a task to its first solution, atomically. */
  void call(Task task) {
    drive(start(), suspend(task));
  }

  private void drive(Mark mark, boolean finished) {
    boolean solved = false;
    try {
      solved = solves(finished);
      if (!solved) {
        throw new FailureException(failed == RuleId.GOAL ? null : failed.name());
      }
    } finally {
      if (solved) {
        commit(mark);
      } else {
        abandon(mark);
      }
      access.leave();
    }
    deliver();
  }

  Mark markWithNewBudget() {
    startBudget();
    return trail.mark();
  }

  void begin() {
    access.enter();
    startBudget();
  }

  /** Keeps the changes since the mark, and queues the events if nothing can undo them any more. */
  void commit(Mark mark) {
    if (listeners != null && mark.isOutermost()) {
      listeners.queue(trail.since(mark));
    }
    trail.commit(mark);
  }

  /** Undoes the changes since the mark, in whatever state an exception left the engine. */
  void abandon(Mark mark) {
    takeFork();
    rollback(mark);
  }

  /** Ends the unwinding; returns the choice that caused it, or null for a failure. */
  @Nullable Task takeFork() {
    Task taken = fork;
    fork = null;
    clearUnwinding();
    return taken;
  }

  boolean askFromOutside(Program program, Task goal) {
    boolean nested = access.enterToRead();
    try {
      if (!nested) {
        startBudget();
      }
      return ask(program, goal);
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  boolean ask(Program program, Task goal) {
    Entailment outer = check;
    Entailment inner = new Entailment(program, trail.mark());
    check = inner;
    try {
      Continuation steps = Continuation.of(goal, Continuation.of(inner, null));
      return new Backtracker(this, steps, null).run() == Backtracker.Outcome.SOLVED;
    } finally {
      check = outer;
      abandon(inner.mark);
    }
  }

  /** Follows work, finished or unwinding, by waking those who ask about what it has learnt. */
  boolean thenAnnounce(boolean finished, long since, @Nullable NodeSet rebound) {
    return trail.hasAskers ? suspend(hierarchy.announcement(since, rebound)) : finished;
  }

  private final class PlainUnifier extends Unifier {
    PlainUnifier() {
      super(trail);
    }

    @Override
    protected boolean bind(Cell cell, Term value, Term near, Term far) {
      // A goal that would bind a variable of the store is not entailed, whatever follows.
      if (check != null && trail.predates(cell, check.mark)) {
        return false;
      }
      cell.assign(value);
      if (cell.isOverlooked()) {
        boundOverlooked = true;
        trail.overlook(value);
      }
      if (observer != null) {
        observer.bound(cell);
      }
      return true;
    }

    /** Moving a crowd of watchers at every merge would take quadratic time, so the crowd stays. */
    @Override
    protected boolean givesWay(Cell cell, Cell other) {
      boolean lopsided = cell.dwarfs(other) || other.dwarfs(cell);
      return check == null && lopsided ? other.dwarfs(cell) : super.givesWay(cell, other);
    }

    @Override
    protected boolean wakesCrowds() {
      return hasUntriedMatches(unifiesForGoal);
    }

    @Override
    protected boolean wakesBothSides() {
      // In a check the survivor may be watched by the handlers above, and it has not changed.
      return check == null;
    }
  }
}
