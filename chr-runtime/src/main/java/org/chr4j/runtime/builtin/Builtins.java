package org.chr4j.runtime.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that test, take apart and build terms. All look through the bindings of their
 * operands, and pass arguments and elements on as they are.
 */
public final class Builtins {
  /** The most variables that one call may create; more would exhaust a usual heap. */
  private static final int MAX_FRESH_VARIABLES = 1 << 24;

  private static final Atom LESS = Atom.of("<");
  private static final Atom EQUAL = Atom.of("=");
  private static final Atom GREATER = Atom.of(">");

  private Builtins() {}

  /** {@code var/1}. */
  public static boolean isVar(Term term) {
    return term.deref() instanceof Var;
  }

  /** {@code nonvar/1}. */
  public static boolean isNonvar(Term term) {
    return !isVar(term);
  }

  /** {@code ground/1}. */
  public static boolean isGround(Term term) {
    return term.isGround();
  }

  /** {@code atom/1}, which is false for {@code []}. */
  public static boolean isAtom(Term term) {
    return term.deref() instanceof Atom atom && !atom.isNil();
  }

  /** {@code atomic/1}, which is true for Java objects too. */
  public static boolean isAtomic(Term term) {
    Term value = term.deref();
    return !(value instanceof Var || value instanceof Compound);
  }

  /** {@code number/1}. */
  public static boolean isNumber(Term term) {
    Term value = term.deref();
    return value instanceof Int || value instanceof Real || value instanceof BigInt;
  }

  /** {@code integer/1}. */
  public static boolean isInteger(Term term) {
    Term value = term.deref();
    return value instanceof Int || value instanceof BigInt;
  }

  /** {@code float/1}. */
  public static boolean isFloat(Term term) {
    return term.deref() instanceof Real;
  }

  /** {@code compound/1}. */
  public static boolean isCompound(Term term) {
    return term.deref() instanceof Compound;
  }

  /** {@code is_list/1}. */
  public static boolean isList(Term term) {
    return term.isList();
  }

  /** False only if following the list cells leads to an unbound variable. */
  public static boolean isClosedList(Term term) {
    return !(Terms.listEnd(term) instanceof Var);
  }

  /** False only if no binding can make the term a list. */
  public static boolean mayBeList(Term term) {
    return isList(term) || !isClosedList(term);
  }

  /** Tells whether the term is a compound with this name and arity. */
  public static boolean hasFunctor(Term term, String internedName, int arity) {
    return term.deref() instanceof Compound compound && compound.is(internedName, arity);
  }

  /** Returns an argument, counted from zero, of a term known to be compound. */
  public static Term argument(Term term, int index) {
    return ((Compound) term.deref()).arg(index);
  }

  /** The first argument of {@code compare/3}. */
  public static Term order(Term a, Term b) {
    int order = Terms.compare(a, b);
    return order < 0 ? LESS : order > 0 ? GREATER : EQUAL;
  }

  /** The name that {@code functor/3} finds; that of an atomic term is the term. */
  public static Term functorName(Term term) {
    Term value = bound(term);
    return value instanceof Compound compound ? compound.nameAsAtom() : value;
  }

  /** The arity that {@code functor/3} finds. */
  public static Term functorArity(Term term) {
    return Int.of(bound(term) instanceof Compound compound ? compound.arity() : 0);
  }

  /** The term that {@code functor/3} builds. */
  public static Term makeFunctor(Term name, Term arity, Supplier<? extends Var> fresh) {
    return build(name, freshVariables(arity, fresh));
  }

  /** Tells whether a compound has an argument at a position counted from one. */
  public static boolean hasArg(Term position, Term term) {
    int arity = term.asCompound().arity();
    long index = count(position);
    return index >= 1 && index <= arity;
  }

  /** {@code arg/3}, where {@link #hasArg} holds. */
  public static Term arg(Term position, Term term) {
    if (!hasArg(position, term)) {
      throw Terms.mismatch("an argument position from 1 to " + functorArity(term), position);
    }
    return argument(term, position.asInt() - 1);
  }

  /** The list in {@code term =.. list}. */
  public static Term toUniv(Term term) {
    List<Term> args = term.deref() instanceof Compound compound ? compound.args() : List.of();
    return Terms.cons(functorName(term), Terms.listWithTail(args, Atom.NIL));
  }

  /** The term in {@code term =.. list}. */
  public static Term fromUniv(Term list) {
    Term[] parts = Lists.elements(list);
    if (parts.length == 0) {
      throw Terms.mismatch(
          Errors.domain("non_empty_list", list), "a list that starts with a name", list);
    }
    return build(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
  }

  /** {@code length/2} of a proper list. */
  public static Term length(Term list) {
    return Int.of(Lists.length(list));
  }

  /** The list of new variables that {@code length/2} builds. */
  public static Term makeList(Term length, Supplier<? extends Var> fresh) {
    return Lists.prepend(freshVariables(length, fresh), Atom.NIL);
  }

  /** {@code copy_term/2}. */
  public static Term copy(Term term, Supplier<? extends Var> fresh) {
    return Terms.copy(term, fresh);
  }

  /** {@code term_variables/2}. */
  public static Term variables(Term term) {
    return Terms.list(Terms.variables(term));
  }

  /** Whether {@code unify_with_occurs_check/2} succeeds. */
  public static boolean canUnifyFinitely(Term a, Term b) {
    return Terms.canUnifyFinitely(a, b);
  }

  /** What {@code unify_with_occurs_check/2} then unifies its first argument with. */
  public static Term counterpart(Term first, Term second) {
    return second;
  }

  /** {@code append/3} of a proper list and any term. */
  public static Term append(Term front, Term back) {
    return Lists.prepend(Lists.elements(front), back);
  }

  /** {@code reverse/2} of a proper list. */
  public static Term reverse(Term list) {
    Term reversed = Atom.NIL;
    for (Term element : Lists.elements(list)) {
      reversed = Terms.cons(element, reversed);
    }
    return reversed;
  }

  /** {@code msort/2}: in standard order, with duplicates. */
  public static Term msort(Term list) {
    return Lists.prepend(Lists.sorted(list), Atom.NIL);
  }

  /** {@code sort/2}: in standard order, without duplicates. */
  public static Term sort(Term list) {
    Term[] sorted = Lists.sorted(list);
    Term result = Atom.NIL;
    for (int i = sorted.length - 1; i >= 0; i--) {
      if (i == 0 || !Terms.identical(sorted[i - 1], sorted[i])) {
        result = Terms.cons(sorted[i], result);
      }
    }
    return result;
  }

  /** Tells whether an element unifies with the pattern; if none does the list must be proper. */
  public static boolean hasUnifiable(Term pattern, Term list) {
    return Lists.findUnifiable(pattern, list, Terms::canUnify) != null;
  }

  /** The element that {@code memberchk/2} unifies with, where {@link #hasUnifiable} holds. */
  public static Term firstUnifiable(Term pattern, Term list) {
    return found(Lists.findUnifiable(pattern, list, Terms::canUnify), pattern, list);
  }

  /** As {@link #hasUnifiable}, with the occurs check. */
  public static boolean hasFinitelyUnifiable(Term pattern, Term list) {
    return Lists.findUnifiable(pattern, list, Terms::canUnifyFinitely) != null;
  }

  /** As {@link #firstUnifiable}, with the occurs check. */
  public static Term firstFinitelyUnifiable(Term pattern, Term list) {
    return found(Lists.findUnifiable(pattern, list, Terms::canUnifyFinitely), pattern, list);
  }

  private static Term found(@Nullable Term element, Term pattern, Term list) {
    if (element == null) {
      throw Terms.mismatch("a list with an element like " + TermWriter.abbreviate(pattern), list);
    }
    return element;
  }

  private static Term bound(Term term) {
    Term value = term.deref();
    if (value instanceof Var) {
      throw Terms.mismatch("a bound term", value);
    }
    return value;
  }

  private static Term build(Term name, Term[] args) {
    if (args.length == 0 && isAtomic(name)) {
      return name.deref();
    }
    if (!isAtom(name)) {
      throw Terms.mismatch(
          isAtomic(name) ? "atom" : "atomic",
          args.length == 0 ? "an atomic term" : "an atom as the name",
          name);
    }
    return Compound.trusted(name.asString(), args);
  }

  private static Term[] freshVariables(Term size, Supplier<? extends Var> fresh) {
    long count = count(size);
    if (count > MAX_FRESH_VARIABLES) {
      throw Terms.mismatch(
          Compound.of("resource_error", Atom.of("memory")),
          "a size of at most " + MAX_FRESH_VARIABLES,
          size);
    }
    Term[] variables = new Term[(int) count];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = fresh.get();
    }
    return variables;
  }

  /** Reads an integer that must not be negative, capped at the largest long. */
  private static long count(Term term) {
    long count =
        term.deref() instanceof BigInt big ? big.value().signum() * Long.MAX_VALUE : term.asLong();
    if (count < 0) {
      throw Terms.mismatch(
          Errors.domain("not_less_than_zero", term), "an integer that is not negative", term);
    }
    return count;
  }

  /** Tests {@code a != b}: by value if both are numbers, and otherwise as {@code \==} does. */
  public static boolean differ(Term a, Term b) {
    return isNumber(a) && isNumber(b)
        ? Numbers.compare(a.deref(), b.deref()) != 0
        : !Terms.identical(a, b);
  }

  /** Returns an argument, counted from 0, for the key of an index; {@code []} if there is none. */
  public static Term part(Term term, int index) {
    return term.deref() instanceof Compound compound && index < compound.arity()
        ? compound.arg(index)
        : Atom.NIL;
  }
}
