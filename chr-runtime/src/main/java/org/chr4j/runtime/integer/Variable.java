package org.chr4j.runtime.integer;

import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** What is known of an integer variable apart from its present bounds. */
final class Variable {
  /** Who wants a variable, and so whether the search gives it a value. */
  enum Role {
    /** Made by a model, or for a part of one of its constraints. */
    DECIDED,
    /** 1 if a literal is true and 0 if not. Whoever made the literal has it decided. */
    TRUTH,
    /** Only has to be at least some sum. Its greatest value always serves, so it needs no other. */
    CEILING,
    /** A ceiling that is assumed low to bound an objective. Nothing needs its lower bound. */
    LIMIT
  }

  static final int WIDE = 256;

  final int id;
  final String name;
  final Role role;
  final long min;
  final long max;

  /** The literals {@code x >= k} so far. */
  final LiteralIndex bounds = new LiteralIndex();

  /** The literals {@code x = k} so far. With two values there are none, as the bound says it. */
  @Nullable LiteralIndex values;

  /** Whether each value that it can still take has its literal. */
  boolean listed;

  /** How many of the literals for values are unassigned. */
  int openValues;

  @Nullable Watchers onFixed;
  @Nullable Term term;

  /** How much it has been involved in recent conflicts. */
  double activity;

  Variable(int id, String name, Role role, long min, long max) {
    this.id = id;
    this.name = name;
    this.role = role;
    this.min = min;
    this.max = max;
  }

  /** Returns the number of values that it was declared with. */
  long size() {
    return max - min + 1;
  }

  /** Returns the greatest size of a value, but at least 1. */
  long magnitude() {
    return Math.max(1, Math.max(-min, max));
  }

  /**
   * Returns whether it is more like a time or an amount than a choice. The search leaves such a
   * variable to the last, when it is usually best at a bound.
   */
  boolean isWide() {
    return size() > WIDE;
  }

  boolean isBinary() {
    return max - min == 1;
  }
}
