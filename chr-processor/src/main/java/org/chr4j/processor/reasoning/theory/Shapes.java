package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Questions about terms, and substitution in them. */
public final class Shapes {
  /** Wraps a constraint in a body, since a constraint may have the name of a built-in. */
  static final String TELL = "$tell";

  private static final int MAX_DEPTH = 600;
  private static final int MAX_NODES = 20_000;

  private Shapes() {}

  /** Returns the name of an atom or a compound, and "" for anything else. */
  public static String name(Term term) {
    if (term instanceof Compound compound) {
      return compound.name();
    }
    return term instanceof Atom atom ? atom.name() : "";
  }

  /** Returns the arguments of a compound, and none for anything else. */
  public static List<Term> args(Term term) {
    return term instanceof Compound compound ? compound.args() : List.of();
  }

  /** Returns an argument of a compound. */
  public static Term arg(Term term, int index) {
    return ((Compound) term).arg(index);
  }

  /** Returns {@code name/arity}. */
  public static String indicator(Term term) {
    return name(term) + "/" + arity(term);
  }

  /** Returns whether a term has this name and arity. */
  public static boolean is(Term term, String name, int arity) {
    return arity(term) == arity && name(term).equals(name);
  }

  /** Returns whether two atoms or compounds have the same name and arity. */
  public static boolean sameFunctor(Term a, Term b) {
    return is(a, name(b), arity(b));
  }

  /** Builds a compound, or an atom if there are no arguments. */
  public static Term build(String name, List<? extends Term> args) {
    return args.isEmpty() ? Atom.of(name) : Compound.of(name, args.toArray(new Term[0]));
  }

  /** Builds a term that a rule writes. */
  static Term userTerm(String name, List<Term> args) {
    return unreserved(build(name, args));
  }

  /** Returns a term of a rule or a goal, unless it could be mistaken for one of the theory's. */
  public static Term userTerm(Term term) {
    List<Term> parts = new ArrayList<>(List.of(term));
    for (int i = 0; i < parts.size(); i++) {
      parts.addAll(args(unreserved(parts.get(i))));
    }
    return term;
  }

  private static Term unreserved(Term term) {
    if (is(term, TELL, 1) || is(term, Machine.LATER, 1) || SymbolicValues.isValue(term)) {
      throw new Undecidable("uses the reserved name " + name(term));
    }
    return term;
  }

  /** Returns the built-in that a goal calls, if it calls one. */
  static @Nullable Builtin builtin(Term goal) {
    return BuiltinTable.find(indicator(goal));
  }

  /** Returns whether a goal calls a built-in of a kind. */
  static boolean calls(Term goal, Builtin.Kind kind) {
    Builtin builtin = builtin(goal);
    return builtin != null && builtin.kind() == kind;
  }

  /** Runs a built-in test, on terms whose variables are unbound. */
  static boolean holds(Term test) {
    return reduce(test).arg(1).equals(Atom.TRUE);
  }

  /** Returns the equation that has the same effect as a built-in. */
  static Compound reduce(Term goal) {
    Builtin builtin = builtin(goal);
    if (builtin == null) {
      throw new Undecidable(indicator(goal) + " is not a built-in");
    }
    return builtin.reduce(goal, () -> new Unknown("_", Sort.TERM));
  }

  /** Returns the variables of some terms, in order and without repeats. */
  public static List<Var> variables(List<? extends Term> terms) {
    return Terms.variables(build("all", terms));
  }

  /** Returns the number of symbols in a term, where a ground part counts as one. */
  static int size(Term term) {
    return size(term, 0);
  }

  private static int size(Term term, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Undecidable("a term grows too large");
    }
    int size = 1;
    if (term instanceof Compound compound && compound.hasVariables()) {
      for (int i = 0; i < compound.arity(); i++) {
        size += size(compound.arg(i), depth + 1);
      }
    }
    return size;
  }

  /** Returns the constraint that a body goal adds, or null if it is a built-in. */
  public static @Nullable Term told(Term goal) {
    return is(goal, TELL, 1) ? arg(goal, 0) : null;
  }

  /** Returns the goal that adds some constraints. */
  public static Term telling(List<Term> constraints) {
    return conjunction(constraints.stream().<Term>map(one -> Compound.of(TELL, one)).toList());
  }

  /** Returns whether a goal is a disjunction, as opposed to an if-then-else. */
  public static boolean isChoice(Term goal) {
    return is(goal, ";", 2) && !is(arg(goal, 0), "->", 2);
  }

  /** Joins goals with commas. */
  public static Term conjunction(List<Term> goals) {
    if (goals.size() <= 1) {
      return goals.isEmpty() ? Atom.TRUE : goals.get(0);
    }
    // Balanced, so that a long body is not a deep term.
    int half = goals.size() / 2;
    return Compound.of(
        ",", conjunction(goals.subList(0, half)), conjunction(goals.subList(half, goals.size())));
  }

  /** Returns the goals of a conjunction, without {@code true}. */
  public static List<Term> conjuncts(Term goal) {
    List<Term> goals = new ArrayList<>();
    Term rest = goal;
    for (; is(rest, ",", 2); rest = arg(rest, 1)) {
      goals.addAll(conjuncts(arg(rest, 0)));
    }
    return is(rest, "true", 0) ? goals : concat(goals, List.of(rest));
  }

  /** Returns one list after the other. */
  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  /** Replaces variables, giving each that the map lacks a fresh copy, which the map gains. */
  public static Term instantiate(Term term, Map<Var, Term> values) {
    return replace(
        term,
        v -> values.computeIfAbsent(v, key -> new Unknown(v.name(), Unknown.sortOf(v))),
        false);
  }

  /**
   * Replaces variables, and brings the symbolic values that this changes to normal form.
   *
   * @param again whether the replacements have variables to replace too
   */
  static Term replace(Term term, Function<Var, @Nullable Term> values, boolean again) {
    return replace(term, values, again, 0, new int[1]);
  }

  private static Term replace(
      Term term, Function<Var, @Nullable Term> values, boolean again, int depth, int[] nodes) {
    if (depth > MAX_DEPTH || ++nodes[0] > MAX_NODES) {
      throw new Undecidable("a term grows too large");
    }
    if (term instanceof Var variable) {
      Term value = values.apply(variable);
      if (value == null) {
        return term;
      }
      return again ? replace(value, values, true, depth + 1, nodes) : value;
    }
    if (!(term instanceof Compound compound) || !compound.hasVariables()) {
      return term;
    }
    Term[] args = new Term[compound.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = replace(compound.arg(i), values, again, depth + 1, nodes);
    }
    return SymbolicValues.isValue(term)
        ? SymbolicValues.of(args[0])
        : Compound.trusted(compound.name(), args);
  }

  private static int arity(Term term) {
    return term instanceof Compound compound ? compound.arity() : 0;
  }
}
