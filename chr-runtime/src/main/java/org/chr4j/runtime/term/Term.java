package org.chr4j.runtime.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * A value that rules can match and unify. Build one with {@link Terms}.
 *
 * <p>The methods of this class look through variable bindings. {@code equals} and {@code hashCode}
 * do not, so that a term stays a sound map key when its variables are bound: they compare
 * structure, and variables by identity. Use {@link #sameAs} for the {@code ==} of rules.
 */
public abstract sealed class Term permits Atom, Int, BigInt, Real, Text, JavaObject, Compound, Var {
  /**
   * A variable's binding. It is here so that following bindings needs no test of a term's class.
   */
  @Nullable Term link;

  Term() {}

  /** Follows bindings to a non-variable or an unbound variable. */
  public final Term deref() {
    // Without a loop in the usual cases, the JIT can merge the calls that a rule makes on one term.
    Term value = link;
    if (value == null) {
      return this;
    }
    return value.link == null ? value : endOf(value);
  }

  private static Term endOf(Term alias) {
    Term term = alias;
    for (Term next; (next = term.link) != null; ) {
      term = next;
    }
    return term;
  }

  /** Tells whether both terms are identical under the current bindings, as {@code ==} does. */
  public final boolean sameAs(Term other) {
    return Terms.identical(this, other);
  }

  /** Tells whether no unbound variable occurs in this term. */
  public final boolean isGround() {
    Term term = deref();
    if (term instanceof Compound compound) {
      return !compound.hasVariables() || Variables.allBound(compound);
    }
    return !(term instanceof Var);
  }

  /** Tells whether this term is an unbound variable, or is bound to one. */
  public final boolean isUnbound() {
    return deref() instanceof Var;
  }

  /** Tells whether this term is a finite list that ends in {@code []}. */
  public final boolean isList() {
    return Terms.listEnd(this) == Atom.NIL;
  }

  /** Returns this integer; throws {@link EvaluationException} if it is none or is too large. */
  public final long asLong() {
    if (deref() instanceof Int integer) {
      return integer.value();
    }
    throw deref() instanceof BigInt ? tooLarge("a long") : expected("integer", "an integer");
  }

  /** Returns this integer; throws {@link EvaluationException} if it is none or is too large. */
  public final int asInt() {
    long value = asLong();
    if ((int) value != value) {
      throw tooLarge("an int");
    }
    return (int) value;
  }

  /** Returns the double nearest to this number; throws {@link EvaluationException} if none is. */
  public final double asDouble() {
    return deref() instanceof Real real ? real.value() : integerAsDouble();
  }

  private double integerAsDouble() {
    Term term = deref();
    if (term instanceof Int integer) {
      return (double) integer.value();
    }
    if (!(term instanceof BigInt big)) {
      throw expected("number", "a number");
    }
    double value = big.value().doubleValue();
    if (Double.isInfinite(value)) {
      throw PrologException.evaluation(
          "float_overflow", "float overflow: the integer is too large for a double");
    }
    return value;
  }

  /** Returns this integer; throws {@link EvaluationException} if it is none. */
  public final BigInteger asBigInteger() {
    return deref() instanceof BigInt big ? big.value() : BigInteger.valueOf(asLong());
  }

  /** Returns the characters of a string or atom; throws {@link EvaluationException} otherwise. */
  public final String asString() {
    Term term = deref();
    if (term instanceof Text text) {
      return text.value();
    }
    if (term instanceof Atom atom) {
      return atom.name();
    }
    throw expected("text", "a string or an atom");
  }

  /**
   * Returns the elements of this list, each dereferenced, as an unmodifiable list; throws {@link
   * EvaluationException} if this is not a proper list.
   */
  public final List<Term> asList() {
    if (!isList()) {
      throw PrologException.notList(this);
    }
    List<Term> elements = new ArrayList<>();
    for (Term rest = deref(); rest instanceof Compound cell; rest = cell.arg(1).deref()) {
      elements.add(cell.arg(0).deref());
    }
    return Collections.unmodifiableList(elements);
  }

  /** Returns this compound term; throws {@link EvaluationException} if it is none. */
  public final Compound asCompound() {
    if (deref() instanceof Compound compound) {
      return compound;
    }
    throw expected("compound", "a compound term");
  }

  /**
   * Returns the Java value of this term, undoing {@link Terms#of(Object)}. An atom also converts to
   * the enum constant with its name, exact or else in upper case.
   *
   * @throws EvaluationException if this term is unbound or stands for no value of that type
   */
  public final <T> T asObject(Class<T> type) {
    T value = Terms.valueOrNull(this, type);
    if (value == null) {
      throw expected(type.getTypeName(), "a value of type " + type.getTypeName());
    }
    return value;
  }

  /** Returns the canonical text: quoted, without operators, variables by name. */
  @Override
  public final String toString() {
    return TermWriter.display(this);
  }

  private EvaluationException expected(String type, String what) {
    return Terms.mismatch(type, what, this);
  }

  private EvaluationException tooLarge(String type) {
    Term formal = Compound.trusted("representation_error", Atom.of("max_integer"));
    return Terms.mismatch(formal, "an integer that fits " + type, this);
  }
}
