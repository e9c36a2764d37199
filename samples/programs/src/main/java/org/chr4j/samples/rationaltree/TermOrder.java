package org.chr4j.samples.rationaltree;

import java.math.BigInteger;
import java.util.Comparator;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Orders on finite terms for the {@link Solver}. In each, variables come before all else. */
public enum TermOrder implements Comparator<Term> {
  /** Older variables first, then terms by their {@link #size}. */
  SIZE,
  /** Younger variables first, then terms by their {@link #measure}. The solver provably ends. */
  MEASURE,
  /** Prolog's {@code @<}. It can put a large term before a small one, and the solver may loop. */
  STANDARD;

  @Override
  public int compare(Term left, Term right) {
    if (left.isUnbound() != right.isUnbound()) {
      return left.isUnbound() ? -1 : 1;
    }
    boolean variables = left.isUnbound();
    return switch (this) {
      case SIZE -> variables ? Terms.compare(left, right) : Long.compare(size(left), size(right));
      case MEASURE -> (variables ? -1 : 1) * measure(left).compareTo(measure(right));
      case STANDARD -> Terms.compare(left, right);
    };
  }

  /** Returns the number of occurrences of variables and function symbols. */
  public static long size(Term term) {
    return term.deref() instanceof Compound compound
        ? 1 + compound.args().stream().mapToLong(TermOrder::size).sum()
        : 1;
  }

  /**
   * Returns a variable's number, or else the arity plus twice the measures of the arguments. This
   * is exponential in the depth.
   */
  public static BigInteger measure(Term term) {
    if (term.deref() instanceof Var variable) {
      return BigInteger.valueOf(variable.id());
    }
    BigInteger measure = BigInteger.ZERO;
    if (term.deref() instanceof Compound compound) {
      for (Term argument : compound.args()) {
        measure = measure.add(BigInteger.ONE).add(measure(argument).shiftLeft(1));
      }
    }
    return measure;
  }
}
