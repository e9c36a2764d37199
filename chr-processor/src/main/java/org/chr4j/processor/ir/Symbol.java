package org.chr4j.processor.ir;

import java.util.List;
import java.util.stream.IntStream;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A kind of constraint, which has a store of its own.
 *
 * @param record the user's record that declares it, if one does
 */
public record Symbol(
    String name, List<Component> parameters, JavaType.@Nullable Declared record, Variant variant) {

  /** The kinds that one declaration can give rise to. */
  public enum Variant {
    POSITIVE,
    /** Its negative literals, in SAT mode. */
    NEGATIVE,
    /** The news that one has been removed, which rules with {@code absent} react to. */
    GONE,
    /** Its twin that returns an output argument's value, for callers that pass a fresh variable. */
    RETURNING,
    /** No constraint, but a Prolog predicate, which is planned as one that is never stored. */
    PREDICATE
  }

  public int arity() {
    return parameters.size();
  }

  public JavaType type(int position) {
    return parameters.get(position).type();
  }

  /** Returns whether an argument is a term, and so can hold a variable. */
  public boolean hasTerms() {
    return parameters.stream().anyMatch(parameter -> parameter.type().isTerm());
  }

  public Symbol as(Variant other) {
    return new Symbol(name, parameters, record, other);
  }

  /** Returns whether it is the compiler's own invention, which users never see. */
  public boolean isInternal() {
    return variant == Variant.GONE || variant == Variant.RETURNING;
  }

  /** Makes the symbol of a predicate. */
  public static Symbol predicate(String name, int arity) {
    List<Component> parameters =
        IntStream.rangeClosed(1, arity)
            .mapToObj(i -> new Component("arg" + i, JavaType.TERM, false))
            .toList();
    return new Symbol(name, parameters, null, Variant.PREDICATE);
  }

  public boolean isPredicate() {
    return variant == Variant.PREDICATE;
  }

  /** Returns {@code name/arity}. */
  public String indicator() {
    return name + "/" + arity();
  }

  // A program has one declaration per name and arity, and symbols are keys everywhere.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol symbol
        && symbol.name.equals(name)
        && symbol.arity() == arity()
        && symbol.variant == variant;
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 961 + arity() * 31 + variant.ordinal();
  }

  @Override
  public String toString() {
    return switch (variant) {
      case POSITIVE -> indicator();
      case NEGATIVE -> "not " + indicator();
      case RETURNING -> "returning " + indicator();
      case GONE -> "gone " + indicator();
      case PREDICATE -> "predicate " + indicator();
    };
  }
}
