package org.chr4j.runtime.prolog;

import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/**
 * What generated code can tell of a clause from the arguments of a call, before it makes a choice
 * point for it. Nothing here binds or throws.
 */
public final class Heads {
  /** The bits for {@link #compare}. */
  public static final int LESS = 1;

  /** See {@link #LESS}. */
  public static final int EQUAL = 2;

  /** See {@link #LESS}. */
  public static final int GREATER = 4;

  /** Stands for a part of a term that is not there yet. */
  private static final Var UNKNOWN = new Placeholder("_");

  private Heads() {}

  /** Returns an argument, counted from 0, or a variable if the term has none. */
  public static Term peek(Term term, int index) {
    return term.deref() instanceof Compound compound && index < compound.arity()
        ? compound.arg(index)
        : UNKNOWN;
  }

  /** Returns false only if no binding can give a term the name and arity. */
  public static boolean mayHave(Term term, String internedName, int arity) {
    Term value = term.deref();
    return value instanceof Compound compound
        ? compound.is(internedName, arity)
        : value instanceof Var;
  }

  /** Returns false only if the outermost symbols of two terms differ. */
  public static boolean mayUnify(Term a, Term b) {
    Term left = a.deref();
    Term right = b.deref();
    if (left == right || left instanceof Var || right instanceof Var) {
      return true;
    }
    return left instanceof Compound compound
        ? mayHave(right, compound.name(), compound.arity())
        : Terms.identical(left, right);
  }

  /** Returns whether two terms are known to be identical. */
  public static boolean areSame(Term a, Term b) {
    return a != UNKNOWN && Terms.identical(a, b);
  }

  /** Returns whether a term is known to be a variable. */
  public static boolean isVar(Term term) {
    return term != UNKNOWN && term.isUnbound();
  }

  /** Returns whether two terms are small integers, whose order is one of the given bits. */
  public static boolean compare(Term a, Term b, int orders) {
    return a.deref() instanceof Int x
        && b.deref() instanceof Int y
        && (orders & (x.value() < y.value() ? LESS : x.value() > y.value() ? GREATER : EQUAL)) != 0;
  }

  /** Returns whether more than one bit is set. */
  public static boolean areSeveral(long clauses) {
    return (clauses & clauses - 1) != 0;
  }
}
