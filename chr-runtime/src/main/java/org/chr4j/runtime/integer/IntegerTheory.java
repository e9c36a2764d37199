package org.chr4j.runtime.integer;

import java.util.BitSet;
import java.util.List;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.sat.Theory;
import org.jspecify.annotations.Nullable;

/**
 * Integer variables and constraints on a SAT core. The methods that make or enforce something
 * return the search to the top level.
 */
public final class IntegerTheory implements Theory {
  private static final int WORK_PER_BATCH = 4096;

  final Cdcl core;
  final Host host;
  final Domains domains;
  final Inferences inferences;
  final Linears linears;
  final ImpliedRows implied;
  final Brancher brancher;

  /** The variables that a model asked for, as opposed to those for parts of its constraints. */
  final BitSet stated = new BitSet();

  @Nullable Relaxation relaxation;

  /** Scales the turns of a {@link Search}, so that tests can have small problems take many. */
  double turnScale = 1;

  /** The levels below this one are not worth a turn of the relaxation: more is to be assumed. */
  int assumed;

  /** The search pauses at the first conflict after this much work, or above this level. */
  long pauseAfter = Long.MAX_VALUE;

  int pauseAbove = Integer.MAX_VALUE;
  boolean paused;

  private final Conditions conditions;
  private final Globals globals;
  private long nextBatch = WORK_PER_BATCH;

  /** Makes a theory without variables, for a core that is on its top level. */
  public IntegerTheory(Cdcl core, Host host) {
    this.core = core;
    this.host = host;
    domains = new Domains(core, host);
    inferences = new Inferences(domains);
    conditions = new Conditions(domains);
    linears = new Linears(inferences, conditions);
    implied = new ImpliedRows(domains, linears);
    globals = new Globals(inferences, conditions, linears, implied);
    brancher = new Brancher(inferences);
  }

  /** Returns a new variable, whose bounds are within 10<sup>18</sup> in size. */
  public Sum newVariable(String name, long min, long max) {
    core.backtrack(0);
    stated.set(domains.end);
    return Sum.of(domains.add(name, Variable.Role.DECIDED, min, max));
  }

  /** Returns what is 1 if the literal is true and 0 if not. */
  public Sum truth(int literal) {
    core.backtrack(0);
    return domains.truth(literal);
  }

  /** Returns the item at an index, which from now on must be within the items. */
  public Sum element(Sum index, List<Sum> items) {
    core.backtrack(0);
    return Sum.of(globals.element(index, items));
  }

  /** Returns a product, or throws if it could overflow. */
  public Sum product(Sum left, Sum right) {
    core.backtrack(0);
    return Sum.of(globals.product(left, right));
  }

  /** Returns the literal of a relation. It or its negation counts once it is {@link #enforce}d. */
  public int literalOf(Relation relation) {
    core.backtrack(0);
    if (relation instanceof Relation.NotPositive comparison) {
      return linears.notPositive(comparison.sum());
    } else if (relation instanceof Relation.Zero equation) {
      return linears.zero(equation.sum(), equation.byValue());
    } else if (relation instanceof Relation.Distinct distinct) {
      return globals.allDifferent(distinct.items());
    } else if (relation instanceof Relation.Listed listed) {
      return globals.table(listed.items(), listed.rows());
    }
    Relation.Disjoint tasks = (Relation.Disjoint) relation;
    return globals.noOverlap(tasks.starts(), tasks.durations());
  }

  /** Has a relation hold whenever this literal of it is true, or fail if it is the negation. */
  public void enforce(int literal) {
    if (conditions.isWaiting(literal)) {
      core.backtrack(0);
      conditions.enforce(literal);
    }
  }

  /** Notes a clause that has been added; one over 0/1 variables is a linear constraint too. */
  public void noteClause(IntList clause) {
    implied.noteClause(clause);
  }

  /** Notes that a literal has been defined as the conjunction of others. */
  public void noteConjunction(int name, int[] parts) {
    implied.noteConjunction(name, parts);
  }

  /** Returns the value of each variable, at a solution. */
  public long[] values() {
    long[] values = new long[domains.end >> 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = domains.low[2 * i];
    }
    return values;
  }

  /** Adds, at a solution, false literals of which one holds if one of the variables differs. */
  public void addChanges(List<Sum> variables, IntList clause) {
    for (Sum variable : variables) {
      int x = variable.variables[0].id;
      int equal = domains.knownEqual(x, domains.low[x]);
      if (equal == Literals.NONE) {
        clause.add(domains.lowLiteral[x] ^ 1);
        clause.add(domains.lowLiteral[x ^ 1] ^ 1);
      } else {
        clause.add(equal ^ 1);
      }
    }
  }

  /** Varies the order of decisions. */
  public void shuffle(long seed) {
    brancher.shuffle(seed);
  }

  long work() {
    return inferences.work + inferences.channel.work;
  }

  @Override
  public boolean propagate() {
    if (work() >= nextBatch) {
      nextBatch = work() + WORK_PER_BATCH;
      host.worked();
      return true;
    }
    int assigned = core.assigned();
    if (!inferences.channel.catchUp()) {
      return true;
    }
    // Unit propagation is cheaper, so it goes on as soon as there is a literal for it.
    while (core.assigned() == assigned && work() < nextBatch) {
      Propagator next = inferences.agenda.poll();
      if (next == null) {
        return relax();
      }
      inferences.work++;
      if (!next.propagate() || !inferences.cycles.check()) {
        break;
      }
    }
    return true;
  }

  private boolean relax() {
    if (relaxation == null || core.level() < assumed) {
      return false;
    }
    boolean acted =
        relaxation.propagate(
            core.level() == assumed, brancher.strategy == Brancher.Strategy.RELAXATION);
    paused |= acted && relaxation.isUnfinished() && work() >= pauseAfter;
    return acted;
  }

  @Override
  public void explain(int literal, IntList reason) {
    inferences.explain(literal, reason);
  }

  @Override
  public int decide() {
    int literal = relaxation != null ? relaxation.decide() : Literals.NONE;
    return literal == Literals.NONE ? brancher.decide() : literal;
  }

  @Override
  public int finish() {
    return Literals.NONE;
  }

  @Override
  public void openLevel() {
    brancher.openLevel();
    inferences.cycles.nextRound();
  }

  @Override
  public void backtrack(int level) {
    inferences.agenda.clear();
    inferences.channel.backtrack();
    inferences.cycles.nextRound();
    brancher.backtrack(level);
    if (relaxation != null) {
      relaxation.loseTrack();
    }
  }

  @Override
  public boolean shouldStop() {
    return paused || core.level() > pauseAbove;
  }

  @Override
  public void learned() {
    inferences.activity.decay();
    paused |= work() >= pauseAfter;
  }
}
