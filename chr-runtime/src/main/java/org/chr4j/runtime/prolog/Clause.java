package org.chr4j.runtime.prolog;

import java.util.function.BiPredicate;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A clause that is data. Its variables are numbered from 0, and it never changes until it is
 * erased.
 */
public final class Clause {
  /** A larger one is renamed as a whole, which needs no deep stack. */
  private static final int LARGEST_WALKED = 500;

  /** The generation of the database at which it was erased. */
  long erased = Long.MAX_VALUE;

  final Term head;
  private final Term body;
  private final int variables;
  private final boolean small;

  /** Makes a clause of a copy of {@code Head :- Body}, or of a fact. */
  Clause(Term term) {
    int[] count = {0};
    Term whole = Terms.copy(unqualified(term), () -> new Placeholder(null, count[0]++));
    boolean isRule = whole instanceof Compound rule && rule.is(":-", 2);
    this.head = unqualified(isRule ? whole.asCompound().arg(0) : whole);
    this.variables = count[0];
    this.small = budgetAfter(whole, LARGEST_WALKED) >= 0;
    Term written = isRule ? whole.asCompound().arg(1) : Atom.TRUE;
    this.body = small ? goal(written) : written;
    if (nameOf(head) == null) {
      throw Faults.type("callable", head);
    }
  }

  /** Returns a term without the modules in front of it. */
  public static Term unqualified(Term term) {
    Term bare = term.deref();
    for (int i = 0; i < LARGEST_WALKED && bare instanceof Compound pair && pair.is(":", 2); i++) {
      bare = pair.arg(1).deref();
    }
    return bare;
  }

  /** Returns the name of a goal, or null if the term is none. */
  public static @Nullable String nameOf(Term goal) {
    Term term = goal.deref();
    return term instanceof Compound compound
        ? compound.name()
        : term instanceof Atom atom && !atom.isNil() ? atom.name() : null;
  }

  Term toTerm() {
    return Compound.trusted(":-", head, body);
  }

  /** Returns whether its head could unify with a term. */
  public boolean hasHeadLike(Term goal) {
    return Terms.canUnify(head, goal);
  }

  /** Returns whether it has been retracted. */
  public boolean isErased() {
    return erased != Long.MAX_VALUE;
  }

  /**
   * Unifies a new copy of its head with some arguments, by the given means. Returns that copy's
   * body, or null if they do not unify.
   */
  public @Nullable Term resolve(Term[] arguments, BiPredicate<Term, Term> unify, Engine engine) {
    if (!small && variables > 0) {
      Compound copy = Terms.copy(Compound.trusted(":-", head, body), engine::fresh).asCompound();
      return matchAll(copy.arg(0), arguments, null, unify, engine) ? copy.arg(1) : null;
    }
    Term[] values = variables == 0 ? null : new Term[variables];
    return matchAll(head, arguments, values, unify, engine) ? build(body, values, engine) : null;
  }

  /** Returns false only if the outermost symbols show that its head does not fit the arguments. */
  boolean mayMatch(Term[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      Term own = ((Compound) head).arg(i).deref();
      Term given = arguments[i].deref();
      if (!(own instanceof Var || given instanceof Var)
          && !(own instanceof Compound pattern
              ? given instanceof Compound other && other.is(pattern.name(), pattern.arity())
              : own.equals(given))) {
        return false;
      }
    }
    return true;
  }

  private static boolean matchAll(
      Term pattern,
      Term[] arguments,
      Term @Nullable [] values,
      BiPredicate<Term, Term> unify,
      Engine engine) {
    for (int i = 0; i < arguments.length; i++) {
      if (!match(((Compound) pattern).arg(i), arguments[i], values, unify, engine)) {
        return false;
      }
    }
    return true;
  }

  private static boolean match(
      Term pattern,
      Term given,
      Term @Nullable [] values,
      BiPredicate<Term, Term> unify,
      Engine engine) {
    if (values != null && pattern instanceof Var variable && values[(int) variable.id()] == null) {
      values[(int) variable.id()] = given.deref();
      return true;
    } else if (values != null
        && pattern instanceof Compound own
        && own.hasVariables()
        && given.deref() instanceof Compound other
        && other.is(own.name(), own.arity())) {
      for (int i = 0; i < own.arity(); i++) {
        if (!match(own.arg(i), other.arg(i), values, unify, engine)) {
          return false;
        }
      }
      return true;
    }
    return unify.test(given, build(pattern, values, engine));
  }

  private static Term build(Term pattern, Term @Nullable [] values, Engine engine) {
    if (values == null || !Cells.occurIn(pattern)) {
      return pattern;
    } else if (pattern instanceof Compound compound) {
      Term[] arguments = new Term[compound.arity()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = build(compound.arg(i), values, engine);
      }
      return Compound.trusted(compound.name(), arguments);
    }
    int number = (int) ((Var) pattern).id();
    if (values[number] == null) {
      values[number] = engine.fresh();
    }
    return values[number];
  }

  /** Counts down the parts that have variables. The knot of a cycle uses up any budget. */
  private static int budgetAfter(Term term, int budget) {
    int left = term instanceof Var variable && variable.isBound() ? -1 : budget - 1;
    if (term instanceof Compound compound && (compound.hasVariables() || isControl(compound))) {
      for (int i = 0; i < compound.arity() && left >= 0; i++) {
        left = budgetAfter(compound.arg(i), left);
      }
    }
    return left;
  }

  /** A variable in the place of a goal is a call, so that a cut in its value stays there. */
  private static Term goal(Term written) {
    if (written instanceof Var) {
      return Compound.trusted("call", written);
    } else if (written instanceof Compound control && isControl(control)) {
      return Compound.trusted(control.name(), goal(control.arg(0)), goal(control.arg(1)));
    } else if (nameOf(written) == null) {
      throw Faults.type("callable", written);
    }
    return written;
  }

  private static boolean isControl(Compound term) {
    return term.is(",", 2) || term.is(";", 2) || term.is("->", 2) || term.is("*->", 2);
  }
}
