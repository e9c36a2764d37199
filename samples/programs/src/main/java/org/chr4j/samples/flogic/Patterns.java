package org.chr4j.samples.flogic;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Matching of a pattern against a ground fact, for the rules. It binds no variable. */
public final class Patterns {
  private Patterns() {}

  /** Returns whether some values of its variables turn the pattern into the fact. */
  public static boolean matches(Term pattern, Term fact) {
    return match(pattern, fact, new HashMap<>());
  }

  /** Returns a copy of a term with the values that turn the pattern into the fact. */
  public static Term instance(Term term, Term pattern, Term fact) {
    Map<Var, Term> values = new HashMap<>();
    if (!match(pattern, fact, values)) {
      throw new IllegalArgumentException(pattern + " does not match " + fact);
    }
    return substitute(term, values);
  }

  /** Returns the list of {@code 'X' = X} for each variable whose name starts with no underscore. */
  public static Term named(Term term) {
    return Terms.list(
        Terms.variables(term).stream()
            .filter(variable -> !variable.name().startsWith("_"))
            .map(variable -> Compound.of("=", Terms.atom(variable.name()), variable))
            .toList());
  }

  private static boolean match(Term pattern, Term fact, Map<Var, Term> values) {
    if (pattern.deref() instanceof Var variable) {
      return values.computeIfAbsent(variable, unused -> fact).sameAs(fact);
    }
    if (pattern.deref() instanceof Compound p && fact.deref() instanceof Compound f) {
      return f.is(p.name(), p.arity())
          && IntStream.range(0, p.arity()).allMatch(i -> match(p.arg(i), f.arg(i), values));
    }
    return pattern.sameAs(fact);
  }

  private static Term substitute(Term term, Map<Var, Term> values) {
    if (term.deref() instanceof Compound compound && compound.hasVariables()) {
      return Compound.of(
          compound.name(),
          compound.args().stream().map(arg -> substitute(arg, values)).toArray(Term[]::new));
    }
    return term.deref() instanceof Var variable ? values.getOrDefault(variable, variable) : term;
  }
}
