package org.chr4j.runtime.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Not for users: the search loop, and the ways in which a {@link Theory} takes part in it. */
public final class Cdcl {
  private final Assignment assignment = new Assignment();
  private final Clauses clauses = new Clauses();
  private final VariableOrder order = new VariableOrder();
  private final Propagator propagator = new Propagator(assignment, clauses);
  private final Analyzer analyzer = new Analyzer(assignment, clauses, order, this::explain);
  private final Reducer reducer = new Reducer(assignment, clauses, propagator);
  private final Restarts restarts = new Restarts();
  private Theory theory;
  private @Nullable ClauseListener proof;
  private int[] assumptions = {};
  private IntList core = new IntList();
  private boolean inConflict;
  private boolean refuted;
  private long decisions;
  private long conflicts;
  private long generated;

  /** Makes a solver with no variables. */
  public Cdcl(Theory theory) {
    this.theory = theory;
  }

  /**
   * Adds, on the top level, a theory that goes first, makes the decisions and may defer reasons.
   */
  public void addTheory(Theory first) {
    theory = new Layered(first, theory);
  }

  /** Sets who hears the learned clauses. Whoever adds a clause reports it. */
  public void setProof(ClauseListener proof) {
    this.proof = proof;
  }

  /** Varies the order of decisions. */
  public void shuffle(long seed) {
    order.shuffle(seed);
  }

  /** Makes a variable, at any time. It is not decided until {@link #makeDecidable} says so. */
  public int newVariable() {
    if (assignment.variables == assignment.levels.length) {
      int capacity = Math.max(16, 2 * assignment.variables);
      assignment.grow(capacity);
      order.grow(capacity);
      propagator.grow(capacity);
      analyzer.grow(capacity);
    }
    return assignment.variables++;
  }

  /** Has every solution assign the variable. */
  public void makeDecidable(int variable) {
    order.makeDecidable(variable);
  }

  /** Has the next decision on a variable choose this literal. */
  public void prefer(int literal) {
    order.prefer(literal);
  }

  /** Returns 1 if the literal is true, -1 if it is false and 0 if it is unassigned. */
  public int value(int literal) {
    return assignment.values[literal];
  }

  /** Returns the number of variables. */
  public int variables() {
    return assignment.variables;
  }

  /** Returns the number of decisions and assumptions in force. */
  public int level() {
    return assignment.level();
  }

  /** Returns the core's choice for the next decision, which must then be on its variable. */
  public int mostActive() {
    return order.pick(assignment.values);
  }

  /** Returns the number of assigned literals. */
  public int assigned() {
    return assignment.size;
  }

  /** Returns an assigned literal by its place in the order of assignment. */
  public int assignedAt(int index) {
    return assignment.trail[index];
  }

  /** Returns how often learned clauses have been deleted. */
  public int reductions() {
    return reducer.reductions;
  }

  /** Returns the assumptions behind the last UNSAT; none if the clauses alone are to blame. */
  public int[] core() {
    return core.toArray();
  }

  /** Returns the work done so far. */
  public Statistics statistics() {
    return new Statistics(
        assignment.variables,
        decisions,
        conflicts,
        propagator.propagations,
        restarts.count,
        clauses.removable,
        generated);
  }

  /** Assigns an unassigned literal, because of a clause whose other literals are all false. */
  public void imply(int literal, IntList falseLiterals) {
    generated++;
    assignment.assign(
        literal,
        assignment.level() == 0 ? Assignment.DECISION : assignment.lazyReason(falseLiterals));
  }

  /**
   * Does the same and keeps the clause, if all but one of the false literals are false for good.
   * Returns whether that is so.
   */
  public boolean implyByNewBinary(int literal, IntList falseLiterals) {
    int only = Literals.NONE;
    for (int i = 0; i < falseLiterals.size; i++) {
      int other = falseLiterals.get(i);
      if (other != only && assignment.levelOf(other) > 0) {
        if (only != Literals.NONE) {
          return false;
        }
        only = other;
      }
    }
    if (only != Literals.NONE) {
      generated++;
      propagator.addBinary(literal, only);
      imply(literal, only);
    }
    return only != Literals.NONE;
  }

  /** Assigns an unassigned literal, because of a clause with one other literal. */
  public void imply(int literal, int falseLiteral) {
    assignment.assign(literal, Assignment.binaryReason(falseLiteral));
  }

  /** Assigns an unassigned literal, for a reason that {@link Theory#explain} can give. */
  public void implyUnexplained(int literal) {
    assignment.assign(literal, Assignment.DEFERRED);
  }

  private void explain(IntList reason, int literal) {
    generated++;
    theory.explain(literal, reason);
  }

  /** Reports a clause whose literals are all false, on whatever levels. */
  public void contradict(IntList falseLiterals) {
    generated++;
    setConflict(falseLiterals);
  }

  /**
   * Adds a clause at any time; it may be unit or false already, also below the present level. A
   * clause of one literal returns the search to the top. The list is reordered.
   */
  public void addClause(IntList literals, boolean removable) {
    generated += removable ? 1 : 0;
    if (refuted || !simplify(literals)) {
      return;
    }
    if (literals.size < 2) {
      backtrack(0);
    }
    moveBestWatch(literals, 0);
    moveBestWatch(literals, 1);
    int reason = store(literals, removable ? literals.size : Clauses.PERMANENT);
    if (literals.size == 0) {
      refute();
    } else if (value(literals.get(0)) < 0) {
      setConflict(literals);
    } else if (value(literals.get(0)) == 0 && (literals.size == 1 || value(literals.get(1)) < 0)) {
      assignment.assign(literals.get(0), reason);
    }
  }

  /** Unassigns all levels above the given one. */
  public void backtrack(int level) {
    if (assignment.level() > level) {
      // A theory's conflict may lie so low that it outlives the levels above it.
      inConflict = inConflict && topLevel(propagator.conflict) <= level;
      assignment.backtrack(level, order);
      propagator.head = Math.min(propagator.head, assignment.size);
      theory.backtrack(level);
    }
  }

  /** Searches on from the present state, or from the top if the assumptions have changed. */
  public Status solve(int[] assumed) {
    if (!Arrays.equals(assumed, assumptions)) {
      backtrack(0);
      assumptions = assumed.clone();
    }
    core = new IntList();
    while (!refuted) {
      if (inConflict || !propagator.run()) {
        learn();
      } else if (theory.shouldStop()) {
        return Status.STOPPED;
      } else if (!theory.propagate()) {
        Status status = decide();
        if (status != null) {
          return status;
        }
      }
    }
    return Status.UNSAT;
  }

  /** Takes the next step at a fixed point; returns the answer if there is no step to take. */
  private @Nullable Status decide() {
    if (restarts.takeIfDue()) {
      backtrack(assumptions.length);
    }
    if (reducer.isDue()) {
      reducer.reduce((int) conflicts, proof);
    }
    if (assignment.level() < assumptions.length) {
      return assume(assumptions[assignment.level()]);
    }
    int literal = theory.decide();
    if (literal == Literals.NONE) {
      literal = mostActive();
    }
    if (literal == Literals.NONE) {
      int assigned = assignment.size;
      int level = assignment.level();
      int variables = assignment.variables;
      literal = theory.finish();
      if (assigned != assignment.size || level != assignment.level() || inConflict || refuted) {
        // A level may open only at a fixed point, and only after the assumptions.
        return null;
      }
      if (literal == Literals.NONE) {
        return variables == assignment.variables ? Status.SAT : null;
      }
    }
    decisions++;
    openLevel();
    assignment.assign(literal, Assignment.DECISION);
    return null;
  }

  private @Nullable Status assume(int literal) {
    if (value(literal) < 0) {
      core = analyzer.blame(literal);
      IntList clause = new IntList();
      for (int i = 0; i < core.size; i++) {
        clause.add(Literals.not(core.get(i)));
      }
      log(clause);
      backtrack(0);
      return Status.UNSAT;
    }
    openLevel();
    if (value(literal) == 0) {
      assignment.assign(literal, Assignment.DECISION);
    }
    return null;
  }

  private void openLevel() {
    assignment.openLevel();
    theory.openLevel();
  }

  private void learn() {
    IntList conflict = propagator.conflict;
    int level = topLevel(conflict);
    conflicts++;
    inConflict = false;
    backtrack(level);
    if (level == 0) {
      refute();
      return;
    }
    int glue = analyzer.analyze(conflict, (int) conflicts);
    IntList learned = analyzer.learned;
    log(learned);
    backtrack(learned.size == 1 ? 0 : assignment.levelOf(learned.get(1)));
    assignment.assign(learned.get(0), store(learned, glue));
    order.decay();
    restarts.noteConflict();
    theory.learned();
  }

  /** Stores and watches a clause; returns it as a reason for its first literal. */
  private int store(IntList literals, int glue) {
    if (literals.size < 2) {
      return Assignment.DECISION;
    }
    if (literals.size == 2) {
      propagator.addBinary(literals.get(0), literals.get(1));
      return Assignment.binaryReason(literals.get(1));
    }
    int reference = clauses.add(literals, glue, (int) conflicts);
    propagator.attach(reference);
    return reference;
  }

  /** Drops repeats and what is false for good; returns false if the clause always holds. */
  private boolean simplify(IntList literals) {
    Arrays.sort(literals.items, 0, literals.size);
    int kept = 0;
    int previous = Literals.NONE;
    for (int i = 0; i < literals.size; i++) {
      int literal = literals.get(i);
      boolean settled = value(literal) != 0 && assignment.levelOf(literal) == 0;
      if (literal == Literals.not(previous) || (settled && value(literal) > 0)) {
        return false;
      }
      if (literal != previous && !settled) {
        literals.items[kept++] = literal;
      }
      previous = literal;
    }
    literals.truncate(kept);
    return true;
  }

  /** The best literals to watch are those that will be the first not to be false. */
  private void moveBestWatch(IntList literals, int position) {
    for (int i = position + 1; i < literals.size; i++) {
      if (watchRank(literals.get(i)) > watchRank(literals.get(position))) {
        literals.swap(i, position);
      }
    }
  }

  private int watchRank(int literal) {
    return value(literal) < 0 ? assignment.levelOf(literal) : Integer.MAX_VALUE;
  }

  /** Of two conflicts the lower one is kept, since going back for it also ends the other. */
  private void setConflict(IntList falseLiterals) {
    if (!inConflict || topLevel(falseLiterals) < topLevel(propagator.conflict)) {
      inConflict = true;
      propagator.conflict.truncate(0);
      propagator.conflict.addAll(falseLiterals);
    }
  }

  private int topLevel(IntList literals) {
    int level = 0;
    for (int i = 0; i < literals.size; i++) {
      level = Math.max(level, assignment.levelOf(literals.get(i)));
    }
    return level;
  }

  private void refute() {
    refuted = true;
    log(new IntList());
  }

  private void log(IntList clause) {
    if (proof != null) {
      proof.learned(clause.toDimacs());
    }
  }
}
