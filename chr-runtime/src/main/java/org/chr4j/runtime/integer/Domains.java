package org.chr4j.runtime.integer;

import java.util.Arrays;
import java.util.Objects;
import org.chr4j.runtime.sat.Cdcl;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The integer variables, their bounds and their literals.
 *
 * <p>Above the top level a literal is made only while the bounds leave it open. It was then open on
 * all lower levels too, so no implication is ever missed after a backjump.
 */
final class Domains {
  static final int TRUE = Literals.positive(0);
  static final int FALSE = Literals.not(TRUE);

  /** The name under which clauses that relate the literals of one variable are reported. */
  static final String RULE = "(domain)";

  final Cdcl core;
  final Host host;
  final Meanings meanings = new Meanings();

  /** Twice the number of variables. */
  int end;

  Variable[] variables = new Variable[8];

  /** The lower bound and the true literal that says so; then the same for the top level. */
  long[] low = new long[16];

  int[] lowLiteral = new int[16];
  long[] topLow = new long[16];
  int[] topLiteral = new int[16];

  /** Who hears that a lower bound has risen. */
  @Nullable Watchers[] onRaised = new Watchers[16];

  /** The {@link Counter}s that have the variable in their sums, tagged with its factor. */
  @Nullable Watchers[] counters = new Watchers[16];

  final BoundTrail trail = new BoundTrail();

  Domains(Cdcl core, Host host) {
    this.core = core;
    this.host = host;
    meanings.cover(TRUE);
  }

  /** Makes a variable, on the top level. */
  Variable add(String name, Variable.Role role, long min, long max) {
    int x = allocate(new Variable(end, name, role, min, max));
    if (host.logs()) {
      of(x).term = host.newName(name);
      int range = host.newLiteral();
      host.logAtom(range, Compound.of("range", term(x), Int.of(min), Int.of(max)));
      host.addClause(IntList.of(range));
    }
    if (max - min == 1) {
      int unused = atLeast(x, max);
    }
    return of(x);
  }

  /** Returns, on the top level, what is 1 if the literal is true and 0 if not. */
  Sum truth(int literal) {
    Sum positive = literal >> 1 == TRUE >> 1 ? Sum.of(1) : Sum.of(of(truthOf(literal & ~1)));
    return Literals.isPositive(literal) ? positive : positive.times(-1).plus(1);
  }

  /** Returns a variable or its negation as a sum. */
  Sum sumOf(int x) {
    return Sum.of(of(x)).times(1 - 2 * (x & 1));
  }

  private int truthOf(int positive) {
    meanings.cover(positive);
    int bounded = meanings.bounded[positive];
    if (bounded != Meanings.NONE && of(bounded).min == 0 && of(bounded).max == 1) {
      return bounded;
    }
    if (meanings.truth[positive] == Meanings.NONE) {
      int x = allocate(new Variable(end, "truth", Variable.Role.TRUTH, 0, 1));
      if (host.logs()) {
        of(x).term = Compound.of("truth", Int.of(Literals.toDimacs(positive)));
      }
      of(x).bounds.put(1, positive);
      meanings.truth[positive] = x;
      meanings.truth[positive ^ 1] = x ^ 1;
      if (core.value(positive) != 0) {
        int side = core.value(positive) > 0 ? 0 : 1;
        raiseForGood(x ^ side, 1 - side, positive ^ side);
      }
    }
    return meanings.truth[positive];
  }

  private int allocate(Variable variable) {
    if (end == low.length) {
      variables = Arrays.copyOf(variables, end);
      low = Arrays.copyOf(low, 2 * end);
      lowLiteral = Arrays.copyOf(lowLiteral, 2 * end);
      topLow = Arrays.copyOf(topLow, 2 * end);
      topLiteral = Arrays.copyOf(topLiteral, 2 * end);
      onRaised = Arrays.copyOf(onRaised, 2 * end);
      counters = Arrays.copyOf(counters, 2 * end);
    }
    int x = end;
    end += 2;
    trail.cover(end);
    variables[x >> 1] = variable;
    raiseForGood(x, variable.min, TRUE);
    raiseForGood(x ^ 1, -variable.max, TRUE);
    return x;
  }

  void raiseForGood(int x, long bound, int literal) {
    low[x] = bound;
    topLow[x] = bound;
    lowLiteral[x] = literal;
    topLiteral[x] = literal;
  }

  Variable of(int x) {
    return variables[x >> 1];
  }

  Term term(int x) {
    return Objects.requireNonNull(of(x).term);
  }

  /** Returns the least value that it was declared with. */
  long min(int x) {
    return (x & 1) == 0 ? of(x).min : -of(x).max;
  }

  long high(int x) {
    return -low[x ^ 1];
  }

  boolean isFixed(int x) {
    return low[x] + low[x ^ 1] == 0;
  }

  /** Returns the lower bound as it was when so many literals were assigned. */
  long lowAt(int x, int time) {
    return trail.boundAt(x, low[x], time);
  }

  /** Returns whether the literal was among the first so many to be assigned. */
  boolean wasTrue(int literal, int time) {
    int position = meanings.position[literal >> 1];
    return position < time && core.assignedAt(position) == literal;
  }

  /** Returns whether a variable, not a negation, can still take the value. */
  boolean allows(int x, long value) {
    if (value < low[x] || value > high(x)) {
      return false;
    }
    int literal = knownEqual(x, value);
    return literal == Literals.NONE || core.value(literal) >= 0;
  }

  /** Returns the literal {@code x >= bound}. */
  int atLeast(int x, long bound) {
    if ((x & 1) == 1) {
      return atLeast(x ^ 1, 1 - bound) ^ 1;
    }
    Variable variable = of(x);
    if (bound <= variable.min || bound > variable.max) {
      return bound <= variable.min ? TRUE : FALSE;
    }
    int literal = variable.bounds.get(bound);
    if (literal == Literals.NONE) {
      literal = newLiteral(x, "atLeast", bound);
      variable.bounds.put(bound, literal);
      meanings.bounded[literal] = x;
      meanings.bound[literal] = bound;
      meanings.bounded[literal ^ 1] = x ^ 1;
      meanings.bound[literal ^ 1] = 1 - bound;
      if (bound <= low[x]) {
        settle(literal, lowLiteral[x], TRUE);
      } else if (bound > high(x)) {
        settle(literal ^ 1, lowLiteral[x ^ 1], TRUE);
      }
    }
    return literal;
  }

  /** Returns the literal {@code x = value}, for a variable that is not a negation. */
  int equalTo(int x, long value) {
    Variable variable = of(x);
    if (value < variable.min || value > variable.max) {
      return FALSE;
    }
    if (variable.max - variable.min <= 1) {
      return value == variable.max ? atLeast(x, value) : atLeast(x, value + 1) ^ 1;
    }
    if (variable.values == null) {
      variable.values = new LiteralIndex();
    }
    int literal = variable.values.get(value);
    if (literal == Literals.NONE) {
      literal = newLiteral(x, "value", value);
      variable.values.put(value, literal);
      variable.openValues++;
      meanings.valued[literal >> 1] = x;
      meanings.value[literal >> 1] = value;
      if (value < low[x] || value > high(x)) {
        settle(literal ^ 1, lowLiteral[value < low[x] ? x : x ^ 1], TRUE);
      } else if (isFixed(x)) {
        settle(literal, lowLiteral[x], lowLiteral[x ^ 1]);
      }
    }
    return literal;
  }

  /** Returns the literal {@code x = value} if it has been made, or else {@link Literals#NONE}. */
  int knownEqual(int x, long value) {
    LiteralIndex values = of(x).values;
    return values == null ? Literals.NONE : values.get(value);
  }

  /** Makes, on the top level, the literals for all the values that are left. */
  void list(int x) {
    if (!of(x).listed) {
      of(x).listed = true;
      for (long value = low[x]; value <= high(x); value++) {
        int unused = equalTo(x, value);
      }
    }
  }

  /** Returns the weakest true literal that implies a bound which holds now. */
  int witness(int x, long bound) {
    if (bound <= topLow[x]) {
      return topLiteral[x];
    }
    if (bound == low[x]) {
      return lowLiteral[x];
    }
    LiteralIndex bounds = of(x).bounds;
    return (x & 1) == 0
        ? bounds.literals[bounds.ceiling(bound)]
        : bounds.literals[bounds.ceiling(2 - bound) - 1] ^ 1;
  }

  void watchLow(int x, Propagator propagator, long tag) {
    watchers(onRaised, x).add(propagator, tag);
  }

  void watchBounds(int x, Propagator propagator, long tag) {
    watchLow(x, propagator, tag);
    watchLow(x ^ 1, propagator, tag);
  }

  void watchFixed(int x, Propagator propagator, long tag) {
    Variable variable = of(x);
    if (variable.onFixed == null) {
      variable.onFixed = new Watchers();
    }
    variable.onFixed.add(propagator, tag);
  }

  static Watchers watchers(@Nullable Watchers[] lists, int x) {
    Watchers list = lists[x];
    if (list == null) {
      list = new Watchers();
      lists[x] = list;
    }
    return list;
  }

  private int newLiteral(int x, String relation, long number) {
    int literal = host.newLiteral();
    meanings.cover(literal);
    if (of(x).role == Variable.Role.DECIDED && !of(x).isWide()) {
      core.makeDecidable(literal >> 1);
    }
    if (host.logs()) {
      host.logAtom(literal, Compound.of(relation, term(x), Int.of(number)));
    }
    return literal;
  }

  /** Assigns a new literal that the top level has already decided. */
  private void settle(int literal, int cause, int otherCause) {
    if (host.logs()) {
      host.logReason(IntList.of(cause ^ 1, otherCause ^ 1, literal), RULE, 0);
    }
    core.imply(literal, cause ^ 1);
  }
}
