package org.chr4j.processor.random;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/**
 * Values for a rule's variables, and the meaning of patterns and tests under them. In a guard a
 * test may be neither entailed nor refuted yet.
 */
final class Match {
  private final Map<Var, Term> values;

  Match() {
    this(Map.of());
  }

  private Match(Map<Var, Term> values) {
    this.values = new HashMap<>(values);
  }

  Match copy() {
    return new Match(values);
  }

  static String name(Term term) {
    return term instanceof Compound compound ? compound.name() : ((Atom) term).name();
  }

  static List<Term> arguments(Term term) {
    return term instanceof Compound compound ? compound.args() : List.of();
  }

  boolean matches(Term pattern, Term term) {
    if (pattern instanceof Var variable) {
      Term earlier = values.putIfAbsent(variable, term);
      return earlier == null || Terms.identical(earlier, term);
    }
    if (pattern instanceof Compound wanted) {
      return term.deref() instanceof Compound found
          && found.is(wanted.name(), wanted.arity())
          && IntStream.range(0, wanted.arity()).allMatch(i -> matches(wanted.arg(i), found.arg(i)));
    }
    return pattern.equals(term.deref());
  }

  /** Replaces the rule's variables in a part of the rule; those without a value are given one. */
  Term instantiate(Term part, Supplier<Term> fresh) {
    if (part instanceof Var variable) {
      return values.computeIfAbsent(variable, unused -> fresh.get());
    }
    return part instanceof Compound compound
        ? Compound.of(
            compound.name(),
            compound.args().stream().map(one -> instantiate(one, fresh)).toArray(Term[]::new))
        : part;
  }

  boolean entails(Term guard) {
    List<Term> parts = arguments(guard);
    return switch (name(guard)) {
      case "," -> entails(parts.get(0)) && entails(parts.get(1));
      case ";" ->
          parts.get(0) instanceof Compound arrow && arrow.is("->", 2)
              ? (entails(arrow.arg(0)) && entails(arrow.arg(1)))
                  || (refutes(arrow.arg(0)) && entails(parts.get(1)))
              : entails(parts.get(0)) || entails(parts.get(1));
      case "\\+" -> refutes(parts.get(0));
      case "=" -> matches(parts.get(1), value(parts.get(0)));
      case "is" -> matches(parts.get(0), Terms.of(Primitives.evaluate(value(parts.get(1)))));
      default -> Primitives.isReady(value(guard)) && Primitives.holds(value(guard));
    };
  }

  private boolean refutes(Term guard) {
    List<Term> parts = arguments(guard);
    return switch (name(guard)) {
      case "," -> refutes(parts.get(0)) || (entails(parts.get(0)) && refutes(parts.get(1)));
      case ";" ->
          parts.get(0) instanceof Compound arrow && arrow.is("->", 2)
              ? (entails(arrow.arg(0)) && refutes(arrow.arg(1)))
                  || (refutes(arrow.arg(0)) && refutes(parts.get(1)))
              : refutes(parts.get(0)) && refutes(parts.get(1));
      case "\\+" -> entails(parts.get(0));
      case "=" -> !Terms.canUnify(value(parts.get(0)), value(parts.get(1)));
      default -> Primitives.isReady(value(guard)) && !Primitives.holds(value(guard));
    };
  }

  private Term value(Term part) {
    return instantiate(
        part,
        () -> {
          throw new AssertionError("not range-restricted: " + part);
        });
  }
}
