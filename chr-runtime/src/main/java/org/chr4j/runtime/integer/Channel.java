package org.chr4j.runtime.integer;

import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;

/**
 * Keeps bounds and literals in step: an assigned literal moves a bound, and a bound assigns the
 * literals that it decides. A propagator runs only when all assigned literals have been taken in.
 */
final class Channel {
  /** How many literals and bounds have been taken in, as a measure of work. */
  long work;

  private final Domains domains;
  private final Meanings meanings;
  private final Cdcl core;
  private final IntList clause = new IntList();

  /** The variables whose literals for values were taken in, each after the place on the trail. */
  private final IntList closedValues = new IntList();

  private int takenIn;

  Channel(Domains domains) {
    this.domains = domains;
    this.meanings = domains.meanings;
    this.core = domains.core;
  }

  boolean isBehind() {
    return takenIn < core.assigned();
  }

  /** Takes in the literals assigned since the last call; returns false at a conflict. */
  boolean catchUp() {
    while (takenIn < core.assigned()) {
      int literal = core.assignedAt(takenIn++);
      if (literal < meanings.bounded.length && !takeIn(literal)) {
        return false;
      }
    }
    return true;
  }

  private boolean takeIn(int literal) {
    work++;
    meanings.position[literal >> 1] = takenIn - 1;
    int x = meanings.bounded[literal];
    if (x != Meanings.NONE) {
      if (!raise(x, meanings.bound[literal], literal)) {
        return false;
      }
    } else if (meanings.valued[literal >> 1] != Meanings.NONE && !takeInValue(literal)) {
      return false;
    }
    x = meanings.truth[literal];
    if (x != Meanings.NONE && !raise(x, 1 - (x & 1), literal)) {
      return false;
    }
    Watchers watchers = meanings.watchers[literal];
    if (watchers != null) {
      watchers.tell();
    }
    return true;
  }

  private boolean takeInValue(int literal) {
    int x = meanings.valued[literal >> 1];
    long value = meanings.value[literal >> 1];
    domains.of(x).openValues--;
    closedValues.add(takenIn - 1);
    closedValues.add(x);
    if (Literals.isPositive(literal)) {
      return reach(x, value, literal, Domains.TRUE) && reach(x ^ 1, -value, literal, Domains.TRUE);
    }
    return (value != domains.low[x] || skip(x, literal))
        && (value != domains.high(x) || skip(x ^ 1, literal));
  }

  /** Moves a lower bound past the value that the literal excludes. */
  private boolean skip(int x, int excluding) {
    return reach(x, domains.low[x] + 1, excluding, domains.lowLiteral[x]);
  }

  private boolean reach(int x, long bound, int cause, int otherCause) {
    if (bound <= domains.low[x]) {
      return true;
    }
    int literal =
        bound > domains.high(x) ? domains.lowLiteral[x ^ 1] ^ 1 : domains.atLeast(x, bound);
    return follow(literal, cause, otherCause);
  }

  /** Raises a bound because of a true literal; returns false at a conflict. */
  boolean raise(int x, long bound, int literal) {
    long old = domains.low[x];
    if (bound <= old) {
      return true;
    }
    if (bound > domains.high(x)) {
      return follow(domains.lowLiteral[x ^ 1] ^ 1, literal, Domains.TRUE);
    }
    work++;
    if (core.level() == 0) {
      domains.raiseForGood(x, bound, literal);
    } else {
      domains.trail.push(x, old, domains.lowLiteral[x], takenIn - 1);
      domains.low[x] = bound;
      domains.lowLiteral[x] = literal;
    }
    Watchers counters = domains.counters[x];
    for (int i = 0; counters != null && i < counters.size; i++) {
      ((Counter) counters.propagators[i]).consume(counters.tags[i] * (bound - old));
    }
    Watchers watchers = domains.onRaised[x];
    if (watchers != null) {
      work += watchers.size >> 2;
      watchers.tell();
    }
    Variable variable = domains.of(x);
    if (variable.onFixed != null && domains.isFixed(x)) {
      variable.onFixed.tell();
    }
    return variable.isBinary()
        || (assignWeaker(x, variable.bounds, old, literal)
            && (variable.values == null || assignValues(x, variable.values, old)));
  }

  /** Each follows from the next stronger one, so that conflicts can be cut at the weakest. */
  private boolean assignWeaker(int x, LiteralIndex bounds, long old, int literal) {
    int side = x & 1;
    int step = 2 * side - 1;
    long bound = domains.low[x];
    int cause = literal;
    for (int i = side == 0 ? bounds.ceiling(bound + 1) - 1 : bounds.ceiling(1 - bound);
        i >= 0 && i < bounds.size && (side == 0 ? bounds.keys[i] : 1 - bounds.keys[i]) > old;
        i += step) {
      int weaker = bounds.literals[i] ^ side;
      if (!follow(weaker, cause, Domains.TRUE)) {
        return false;
      }
      cause = weaker;
    }
    return true;
  }

  private boolean assignValues(int x, LiteralIndex values, long old) {
    int sign = 1 - 2 * (x & 1);
    long bound = domains.low[x];
    for (int i = sign > 0 ? values.ceiling(old) : values.ceiling(1 - old) - 1;
        i >= 0 && i < values.size && sign * values.keys[i] <= bound;
        i += sign) {
      long value = sign * values.keys[i];
      int literal = values.literals[i];
      if (value == bound) {
        return core.value(literal) < 0
            ? skip(x, literal ^ 1)
            : !domains.isFixed(x)
                || follow(literal, domains.lowLiteral[x], domains.lowLiteral[x ^ 1]);
      }
      if (core.value(literal) >= 0
          && !follow(literal ^ 1, domains.witness(x, value + 1), Domains.TRUE)) {
        return false;
      }
    }
    return true;
  }

  /** Makes a literal follow from two true ones; returns false at a conflict. */
  private boolean follow(int literal, int cause, int otherCause) {
    int value = core.value(literal);
    if (value > 0) {
      return true;
    }
    if (value == 0 && otherCause == Domains.TRUE && !domains.host.logs()) {
      core.imply(literal, cause ^ 1);
      return true;
    }
    clause.truncate(0);
    clause.add(cause ^ 1);
    clause.add(otherCause ^ 1);
    clause.add(literal);
    if (domains.host.logs()) {
      domains.host.logReason(clause, Domains.RULE, 0);
    }
    if (value < 0) {
      core.contradict(clause);
      return false;
    }
    clause.truncate(2);
    core.imply(literal, clause);
    return true;
  }

  /** Returns to the bounds of the literals that are still assigned. */
  void backtrack() {
    takenIn = Math.min(takenIn, core.assigned());
    BoundTrail trail = domains.trail;
    while (trail.changedSince(takenIn)) {
      int change = trail.pop();
      int x = trail.variable[change];
      long rise = domains.low[x] - trail.oldBound[change];
      domains.low[x] = trail.oldBound[change];
      domains.lowLiteral[x] = trail.oldLiteral[change];
      Watchers counters = domains.counters[x];
      for (int i = 0; counters != null && i < counters.size; i++) {
        ((Counter) counters.propagators[i]).slack += counters.tags[i] * rise;
      }
    }
    int size = closedValues.size();
    for (; size > 0 && closedValues.get(size - 2) >= takenIn; size -= 2) {
      domains.of(closedValues.get(size - 1)).openValues++;
    }
    closedValues.truncate(size);
  }
}
