package org.chr4j.runtime.integer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.term.Term;

/**
 * The literals that stand for constraints. A literal enforces its side of a constraint only once a
 * formula needs that side (half reification), so {@code a.or(b)} never has to make {@code a} false.
 */
final class Conditions {
  private final Domains domains;
  private final Map<Integer, Runnable> waiting = new HashMap<>();

  Conditions(Domains domains) {
    this.domains = domains;
  }

  /** Returns a literal that stands for a constraint, and that nothing decides or enforces. */
  int declare(Supplier<Term> meaning) {
    int literal = domains.host.newLiteral();
    domains.meanings.cover(literal);
    if (domains.host.logs()) {
      domains.host.logAtom(literal, meaning.get());
    }
    return literal;
  }

  /**
   * Returns a literal for a constraint, given how to enforce it and how to enforce its negation.
   */
  int declare(Supplier<Term> meaning, IntConsumer ifTrue, IntConsumer ifFalse) {
    int literal = declare(meaning);
    waiting.put(literal, () -> ifTrue.accept(literal));
    waiting.put(literal ^ 1, () -> ifFalse.accept(literal ^ 1));
    return literal;
  }

  /** Returns a true literal for a constraint that defines a new variable. */
  int define(Supplier<Term> meaning) {
    int literal = declare(meaning);
    domains.host.addClause(IntList.of(literal));
    return literal;
  }

  boolean isWaiting(int literal) {
    return waiting.containsKey(literal);
  }

  /** Has the literal, when true, enforce what it stands for, if it stands for a constraint. */
  void enforce(int literal) {
    if (domains.core.value(literal) < 0) {
      return;
    }
    Runnable side = waiting.remove(literal);
    if (side != null) {
      domains.core.makeDecidable(literal >> 1);
      domains.core.prefer(literal ^ 1);
      side.run();
    }
  }
}
