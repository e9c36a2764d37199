package org.chr4j.samples.types;

/** The names that an expression can see, innermost first. */
public sealed interface Scope {
  /** Sees only what earlier lines define. */
  record Top() implements Scope {}

  /** The parameter of a lambda, which stands directly in the definition {@code home}. */
  record Parameter(String name, Span lambda, Span home, Scope outer) implements Scope {}

  /** A name that a {@code let} gives to a definition. */
  record Local(String name, Span definition, Scope outer) implements Scope {}
}
