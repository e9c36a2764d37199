package org.chr4j.runtime.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.chr4j.runtime.EvaluationException;
import org.jspecify.annotations.Nullable;

/** Builds, compares and inspects terms. */
public final class Terms {
  private Terms() {}

  /** Returns the atom with this name. */
  public static Atom atom(String name) {
    return Atom.of(name);
  }

  /** Returns an integer. */
  public static Int of(long value) {
    return Int.of(value);
  }

  /** Returns a floating-point number. */
  public static Real of(double value) {
    return Real.of(value);
  }

  /** Returns the atom {@code true} or {@code false}. */
  public static Atom of(boolean value) {
    return value ? Atom.TRUE : Atom.FALSE;
  }

  /** Returns an {@link Int} if the value fits one, else a {@link BigInt}. */
  public static Term of(@Nullable BigInteger value) {
    if (value == null) {
      throw nullValue();
    }
    return value.bitLength() < Long.SIZE ? Int.of(value.longValue()) : new BigInt(value);
  }

  /** Returns a string, which is not an atom. */
  public static Text of(@Nullable String value) {
    if (value == null) {
      throw nullValue();
    }
    return Text.of(value);
  }

  /**
   * Returns the term for any Java value: a term is itself; integers, floating-point numbers,
   * booleans and strings are as for the other overloads; anything else is a {@link JavaObject}.
   *
   * @throws EvaluationException if the value is null
   */
  public static Term of(@Nullable Object value) {
    if (value instanceof Term term) {
      return term;
    }
    if (value == null) {
      throw nullValue();
    }
    return JavaValues.toTerm(value);
  }

  private static EvaluationException nullValue() {
    return new EvaluationException("null cannot be used as a term");
  }

  /** Returns a compound term, converting each argument with {@link #of(Object)}. */
  public static Compound compound(String name, Object... args) {
    Term[] terms = new Term[args.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = of(args[i]);
    }
    return Compound.of(name, terms);
  }

  /** Returns a list, converting each element with {@link #of(Object)}. */
  public static Term list(Object... elements) {
    return list(Arrays.asList(elements));
  }

  /** Returns a list, converting each element with {@link #of(Object)}. */
  public static Term list(Iterable<?> elements) {
    List<Term> terms = new ArrayList<>();
    for (Object element : elements) {
      terms.add(of(element));
    }
    return listWithTail(terms, Atom.NIL);
  }

  /** Returns the list cell {@code [head|tail]}. */
  public static Compound cons(Term head, Term tail) {
    return Compound.trusted(
        Compound.CONS, Objects.requireNonNull(head, "head"), Objects.requireNonNull(tail, "tail"));
  }

  /** Returns {@code [e1, ..., en|tail]}, which is the tail itself if there are no elements. */
  public static Term listWithTail(List<? extends Term> elements, Term tail) {
    Term[] array = elements.toArray(new Term[0]);
    Term list = tail;
    for (int i = array.length - 1; i >= 0; i--) {
      list = cons(array[i], list);
    }
    return list;
  }

  /**
   * Follows list cells and returns what ends them, dereferenced: {@link Atom#NIL} for a proper
   * list, a variable for a partial one, and one of the cells for a cyclic one.
   */
  public static Term listEnd(Term list) {
    // Brent's cycle detection: the landmark moves up at each power of two.
    Term rest = list.deref();
    Term landmark = rest;
    for (long steps = 1; rest instanceof Compound cell && cell.is(Compound.CONS, 2); steps++) {
      rest = cell.arg(1).deref();
      if (rest == landmark) {
        break;
      }
      if ((steps & (steps - 1)) == 0) {
        landmark = rest;
      }
    }
    return rest;
  }

  /** Returns the distinct unbound variables of a term, in order of first occurrence. */
  public static List<Var> variables(Term term) {
    return Variables.unbound(term);
  }

  /**
   * Returns the term with its current bindings substituted, so that they survive backtracking.
   * Unbound variables stay, and so do parts with nothing to substitute. A cycle is closed by a
   * variable that belongs to no handler and is bound for ever.
   */
  public static Term resolve(Term term) {
    Term value = term.deref();
    return value instanceof Compound compound && compound.hasVariables()
        ? Resolver.resolve(compound)
        : value;
  }

  /** Tells whether two terms are identical under the current bindings, as {@code ==} does. */
  public static boolean identical(Term a, Term b) {
    return a == b || Equality.identicalValues(a.deref(), b.deref());
  }

  /**
   * Compares in the standard order: variables by age, numbers by value, strings, {@code []}, atoms,
   * Java objects, then compound terms by arity, name and arguments.
   *
   * @return -1, 0 or 1; zero exactly if the terms are {@linkplain #identical identical}
   */
  public static int compare(Term a, Term b) {
    return StandardOrder.compare(a.deref(), b.deref());
  }

  /** Tells whether two terms could be unified, without an occurs check. Binds nothing. */
  public static boolean canUnify(Term a, Term b) {
    return TrialUnifier.canUnify(a.deref(), b.deref());
  }

  /**
   * Tells whether two terms could be unified without binding a variable to a term that holds it.
   */
  public static boolean canUnifyFinitely(Term a, Term b) {
    return TrialUnifier.canUnifyFinitely(a, b);
  }

  /**
   * Returns a term with a fresh variable for each unbound one, as {@code copy_term/2} does. No
   * constraint is copied.
   *
   * @param fresh makes the variables, such as {@code handler::newVar}
   */
  public static Term copy(Term term, Supplier<? extends Var> fresh) {
    Term value = term.deref();
    if (value instanceof Compound compound) {
      return compound.hasVariables() ? Resolver.copy(compound, fresh) : compound;
    }
    return value instanceof Var ? fresh.get() : value;
  }

  /** Returns a hash under the current bindings, the same for {@link #identical} terms. */
  public static int hash(Term term) {
    Term value = term.deref();
    return value instanceof Int ? value.hashCode() : Hashing.ofValue(value);
  }

  /** Like {@link Term#asObject}, but returns null where that throws. */
  public static <T> @Nullable T valueOrNull(Term term, Class<T> type) {
    return JavaValues.fromTerm(term.deref(), type);
  }

  /** For built-ins: the error for a term that is not what was expected, such as "a number". */
  public static EvaluationException mismatch(String expected, Term found) {
    return mismatch(expected, expected, found);
  }

  /** For built-ins: the same, with the name that Prolog's {@code type_error} has for the type. */
  public static PrologException mismatch(String type, String expected, Term found) {
    return mismatch(Compound.trusted("type_error", Atom.of(type), found), expected, found);
  }

  /** For built-ins: the same, with Prolog's term for the error unless the culprit is unbound. */
  public static PrologException mismatch(Term formal, String expected, Term found) {
    String kind = found.isUnbound() ? "the unbound variable " : "";
    // An object can print like a number or an atom, which it is not.
    String type =
        found.deref() instanceof JavaObject object
            ? ", a Java object of type " + typeOf(object.value()).getTypeName()
            : "";
    return PrologException.error(
        found.isUnbound() ? Atom.of("instantiation_error") : formal,
        "expected " + expected + " but found " + kind + TermWriter.abbreviate(found) + type);
  }

  private static Class<?> typeOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }
}
