package org.chr4j.runtime.integer;

import java.util.Arrays;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * Carries out the conclusions of propagators, and turns their reasons into clauses on demand. The
 * methods that conclude return false at a conflict.
 */
final class Inferences {
  final Domains domains;
  final Channel channel;
  final Agenda agenda = new Agenda();
  final Cycles cycles;
  final Activity activity;

  /** Work that the channel does not see, in units of about one assigned literal. */
  long work;

  private final Cdcl core;
  private final IntList conflict = new IntList();
  private IntList clause = conflict;

  // By propositional variable: the conclusion that assigned it.
  private Propagator[] sources = {};
  private int[] subjects = {};
  private long[] hints = {};
  private int[] times = {};

  Inferences(Domains domains) {
    this.domains = domains;
    this.core = domains.core;
    this.channel = new Channel(domains);
    this.cycles = new Cycles(this);
    this.activity = new Activity(domains);
  }

  /** Concludes {@code x >= bound}. */
  boolean raise(int x, long bound, Propagator source, long hint) {
    if (bound <= domains.low[x]) {
      return true;
    }
    if (bound > domains.high(x)) {
      begin(conflict, source);
      source.explain(x, domains.high(x) + 1, hint, core.assigned());
      becauseLow(x ^ 1, domains.low[x ^ 1]);
      return contradict(source);
    }
    if (domains.of(x).isBinary()) {
      return assign(domains.atLeast(x, bound), source, x, hint);
    }
    cycles.noteRaise(x, source);
    if (core.level() == 0 && !domains.host.logs()) {
      // Nobody will ask why, so the bound needs no literal.
      return channel.raise(x, bound, Domains.TRUE) && channel.catchUp();
    }
    return assign(domains.atLeast(x, bound), source, x, hint);
  }

  /** Concludes {@code x != value}, for a variable that is not a negation. */
  boolean remove(int x, long value, Propagator source, long hint) {
    if (value < domains.low[x] || value > domains.high(x)) {
      return true;
    }
    if (domains.isFixed(x)) {
      begin(conflict, source);
      source.explain(Propagator.NO_VARIABLE, 0, hint, core.assigned());
      becauseFixed(x);
      return contradict(source);
    }
    return imply(domains.equalTo(x, value) ^ 1, source, hint);
  }

  /** Concludes that the constraint cannot hold, and so that its condition is false. */
  boolean refute(Propagator source, long hint) {
    return imply(source.condition ^ 1, source, hint);
  }

  /** Concludes a literal. */
  boolean imply(int literal, Propagator source, long hint) {
    int value = core.value(literal);
    if (value < 0) {
      begin(conflict, source);
      source.explain(Propagator.NO_VARIABLE, 0, hint, core.assigned());
      because(literal ^ 1);
      return contradict(source);
    }
    return value > 0 || assign(literal, source, Propagator.NO_VARIABLE, hint);
  }

  private boolean assign(int literal, Propagator source, int x, long hint) {
    int variable = literal >> 1;
    if (variable >= times.length) {
      int capacity = Math.max(64, 2 * variable);
      sources = Arrays.copyOf(sources, capacity);
      subjects = Arrays.copyOf(subjects, capacity);
      hints = Arrays.copyOf(hints, capacity);
      times = Arrays.copyOf(times, capacity);
    }
    sources[variable] = source;
    subjects[variable] = x;
    hints[variable] = hint;
    times[variable] = core.assigned();
    if (core.level() == 0 && domains.host.logs()) {
      // No conflict asks about the top level, but a proof needs it.
      explain(literal, conflict);
    }
    core.implyUnexplained(literal);
    return channel.catchUp();
  }

  /** Fills the list with the false literals that made a concluded literal true. */
  void explain(int literal, IntList reason) {
    int variable = literal >> 1;
    Propagator source = sources[variable];
    int x = subjects[variable];
    long bound =
        x == Propagator.NO_VARIABLE
            ? 0
            : domains.of(x).isBinary() ? domains.min(x) + 1 : domains.meanings.bound[literal];
    boolean refuted = literal == (source.condition ^ 1);
    begin(reason, source);
    source.explain(x, bound, hints[variable], times[variable]);
    work += reason.size() >> 1;
    if (domains.host.logs()) {
      IntList logged = IntList.of(reason.toArray());
      if (!refuted) {
        logged.add(literal);
      }
      log(logged, source);
    }
    if (refuted) {
      reason.removeFirst();
    }
  }

  /** Names a true literal in the reason being made. */
  void because(int literal) {
    if (literal != Domains.TRUE) {
      clause.add(literal ^ 1);
    }
  }

  /** Names {@code x >= bound} in the reason being made. */
  void becauseLow(int x, long bound) {
    because(domains.witness(x, bound));
    if (bound > domains.topLow[x]) {
      activity.bump(x);
    }
  }

  /** Names both bounds, as they were at a time, in the reason being made. */
  void becauseBounds(int x, int time) {
    becauseLow(x, domains.lowAt(x, time));
    becauseLow(x ^ 1, domains.lowAt(x ^ 1, time));
  }

  /** Names the value of a fixed variable in the reason being made. */
  void becauseFixed(int x) {
    int literal = domains.knownEqual(x & ~1, domains.low[x & ~1]);
    if (literal == Literals.NONE) {
      becauseLow(x, domains.low[x]);
      becauseLow(x ^ 1, domains.low[x ^ 1]);
    } else {
      because(literal);
      activity.bump(x);
    }
  }

  /** Adds, on the top level, a clause that follows from the first so many of its constraints. */
  void addLemma(String rule, int constraints, int... literals) {
    IntList lemma = IntList.of(literals);
    if (domains.host.logs()) {
      domains.host.logReason(lemma, rule, constraints);
    }
    core.addClause(lemma, false);
  }

  private void begin(IntList target, Propagator source) {
    clause = target;
    clause.truncate(0);
    source.addPremises(clause);
  }

  private boolean contradict(Propagator source) {
    if (domains.host.logs()) {
      log(conflict, source);
    }
    core.contradict(conflict);
    return false;
  }

  private void log(IntList reason, Propagator source) {
    IntList premises = new IntList();
    source.addPremises(premises);
    domains.host.logReason(reason, source.rule(), premises.size());
  }
}
