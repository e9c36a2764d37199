package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** A built-in store under construction: bindings, and facts that are assumed about unknowns. */
public final class Knowledge {
  private final Map<Var, Term> bindings = new HashMap<>();
  private final List<Term> facts;

  /** Starts from some facts and no bindings. */
  public Knowledge(List<Term> facts) {
    this.facts = new ArrayList<>(facts);
  }

  /** Returns a store that changes independently. */
  public Knowledge copy() {
    Knowledge copy = new Knowledge(facts);
    copy.bindings.putAll(bindings);
    return copy;
  }

  /** Takes over the bindings of a copy. */
  void adopt(Knowledge copy) {
    bindings.putAll(copy.bindings);
  }

  /** Applies the bindings to a term. */
  public Term resolve(Term term) {
    return bindings.isEmpty() ? term : Shapes.replace(term, bindings::get, true);
  }

  /** Applies the bindings to some terms. */
  public List<Term> resolve(List<? extends Term> terms) {
    return terms.stream().map(this::resolve).toList();
  }

  /** Returns the facts, with the bindings applied. */
  public List<Term> facts() {
    return facts.stream().map(this::resolve).distinct().toList();
  }

  void add(Term fact) {
    facts.add(fact);
  }

  int bindingCount() {
    return bindings.size();
  }

  /** Returns whether a resolved term is ground in every instance. */
  boolean isGround(Term term) {
    List<Var> open =
        Terms.variables(term).stream().filter(v -> !Unknown.sortOf(v).isGround()).toList();
    return open.isEmpty()
        || Shapes.variables(facts().stream().filter(Knowledge::grounds).toList()).containsAll(open);
  }

  /** Returns whether a test can hold only if its variables are ground. */
  static boolean grounds(Term test) {
    Builtin builtin = Shapes.builtin(test);
    return builtin != null && builtin.grounds();
  }

  /**
   * Unifies as far as it can, and returns false on a clash.
   *
   * @param residue gains the equations that are left, between symbolic values or about variables
   *     that may not be bound
   */
  boolean unify(Term left, Term right, Predicate<Var> bindable, List<Term> residue) {
    Term a = resolve(left);
    Term b = resolve(right);
    if (a.equals(b)) {
      return true;
    }
    if (!isFlexible(a) && !isFlexible(b)) {
      if (!(a instanceof Compound x)
          || !Shapes.sameFunctor(a, b)
          || (a.isGround() && b.isGround())) {
        return false;
      }
      return IntStream.range(0, x.arity())
          .allMatch(i -> unify(x.arg(i), Shapes.arg(b, i), bindable, residue));
    }
    if (excludes(a, b) || excludes(b, a)) {
      return false;
    }
    // The younger variable is bound, so that the same equations give the same terms in any order.
    boolean swap = a instanceof Var x && b instanceof Var y && y.id() > x.id();
    if (!bind(swap ? b : a, swap ? a : b, bindable)
        && !bind(swap ? a : b, swap ? b : a, bindable)) {
      residue.add(Compound.of("=", a, b));
    }
    return true;
  }

  private static boolean isFlexible(Term term) {
    return term instanceof Var || SymbolicValues.isValue(term);
  }

  private static boolean excludes(Term flexible, Term other) {
    if (isFlexible(other)) {
      return false;
    }
    if (SymbolicValues.isValue(flexible)) {
      return SymbolicValues.isInteger(flexible)
          ? !Builtins.isInteger(other)
          : !Builtins.isNumber(other);
    }
    Sort sort = Unknown.sortOf(flexible);
    // What a Java object is as a term is not known here.
    return sort.isNumeric() && !sort.admits(other);
  }

  private boolean bind(Term term, Term value, Predicate<Var> bindable) {
    if (!(term instanceof Var variable) || !bindable.test(variable) || !fits(variable, value)) {
      return false;
    }
    if (Terms.variables(value).contains(variable)) {
      if (SymbolicValues.isValue(value)) {
        return false;
      }
      throw new Undecidable("a term becomes cyclic");
    }
    bindings.put(variable, value);
    return true;
  }

  private static boolean fits(Var variable, Term value) {
    Sort sort = Unknown.sortOf(variable);
    if (!sort.isGround() || !isFlexible(value)) {
      return sort.admits(value);
    }
    return sort.equals(Sort.INTEGER)
        ? SymbolicValues.isInteger(value)
        : sort.equals(Unknown.sortOf(value));
  }
}
