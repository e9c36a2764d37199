package org.chr4j.runtime.term;

import java.util.function.UnaryOperator;

/** Terms that break naive algorithms. */
public final class Shapes {
  public static final int DEEP = 1_000_000;

  private Shapes() {}

  /** Wraps a leaf the given number of times. */
  public static Term nest(int depth, Term leaf, UnaryOperator<Term> wrap) {
    Term term = leaf;
    for (int i = 0; i < depth; i++) {
      term = wrap.apply(term);
    }
    return term;
  }

  /** Returns a sum of 2^depth leaves, made of only {@code depth} compounds. */
  public static Term shared(int depth, Term leaf) {
    return nest(depth, leaf, term -> Compound.trusted("+", term, term));
  }

  /** Returns the solution of {@code X = wrap(X)}. */
  public static Term cycle(UnaryOperator<Term> wrap) {
    TestVar knot = new TestVar(0);
    return knot.bind(wrap.apply(knot));
  }
}
