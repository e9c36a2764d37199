package org.chr4j.processor.random;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Values for a rule's variables, and the meaning of patterns and tests under them. In a guard a
 * test may be neither entailed nor refuted yet.
 */
final class Match {
  private record Entry(Var variable, Value value, @Nullable Entry older) {}

  /** The values from outside a negated head, whose types it cannot change. */
  private final @Nullable Entry outer;

  private @Nullable Entry newest;

  Match() {
    this(null, null);
  }

  private Match(@Nullable Entry outer, @Nullable Entry newest) {
    this.outer = outer;
    this.newest = newest;
  }

  Match copy() {
    return new Match(outer, newest);
  }

  /** Returns a copy for a negated head. */
  Match inner() {
    return new Match(newest, newest);
  }

  static String name(Term term) {
    return term instanceof Compound compound ? compound.name() : ((Atom) term).name();
  }

  static List<Term> arguments(Term term) {
    return term instanceof Compound compound ? compound.args() : List.of();
  }

  boolean matches(Term pattern, Value value) {
    if (pattern instanceof Var variable) {
      Value earlier = find(variable, newest);
      if (earlier != null && !earlier.sameAs(value)) {
        return false;
      }
      if (earlier == null || (decidesType(value, earlier) && find(variable, outer) == null)) {
        newest = new Entry(variable, value, newest);
      }
      return true;
    }
    if (pattern instanceof Compound wanted) {
      return value.term() instanceof Compound found
          && found.is(wanted.name(), wanted.arity())
          && IntStream.range(0, wanted.arity())
              .allMatch(i -> matches(wanted.arg(i), new Value(Value.Kind.TERM, found.arg(i))));
    }
    return Value.of(pattern).sameAs(value);
  }

  /** Replaces the rule's variables in a part of the rule; those without a value are given one. */
  Term instantiate(Term part, Function<Var, Term> fresh) {
    if (part instanceof Var variable) {
      Value value = find(variable, newest);
      return value == null ? fresh.apply(variable) : value.embedded();
    }
    if (!(part instanceof Compound compound)) {
      return part;
    }
    Term[] arguments = new Term[compound.arity()];
    Arrays.setAll(arguments, i -> instantiate(compound.arg(i), fresh));
    return Compound.of(compound.name(), arguments);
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
      case "=" -> equates(parts.get(0), parts.get(1));
      case "is" -> {
        Term expression = filled(parts.get(1));
        yield Value.of(expression).term().isGround()
            && matches(parts.get(0), Arithmetic.evaluate(expression));
      }
      default -> {
        Term test = filled(guard);
        yield Primitives.isReady(test) && Primitives.holds(test);
      }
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
      case "=" -> !value(parts.get(0)).canUnify(value(parts.get(1)));
      default -> {
        Term test = filled(guard);
        yield Primitives.isReady(test) && !Primitives.holds(test);
      }
    };
  }

  private boolean equates(Term left, Term right) {
    if (hasNew(left)) {
      Value value = value(right);
      return matches(left, value.isTyped() ? value : value.as(ArgumentType.TERM));
    }
    return hasNew(right) ? matches(right, value(left)) : value(left).sameAs(value(right));
  }

  private boolean hasNew(Term part) {
    return part instanceof Var variable
        ? find(variable, newest) == null
        : part instanceof Compound compound && compound.args().stream().anyMatch(this::hasNew);
  }

  /** A variable has the type of a typed argument that it stands in, and is long rather than int. */
  private static boolean decidesType(Value later, Value earlier) {
    return later.isTyped() && (!earlier.isTyped() || later.content() instanceof Long);
  }

  private Value value(Term part) {
    return Value.of(filled(part));
  }

  private Term filled(Term part) {
    return instantiate(
        part,
        unused -> {
          throw new AssertionError("not range-restricted: " + part);
        });
  }

  private static @Nullable Value find(Var variable, @Nullable Entry from) {
    for (Entry entry = from; entry != null; entry = entry.older()) {
      if (entry.variable() == variable) {
        return entry.value();
      }
    }
    return null;
  }
}
