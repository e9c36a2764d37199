package org.chr4j.samples.types;

/** An expression of a small functional language. */
public sealed interface Expr {
  /** Returns where it is written. No two expressions have the same span. */
  Span at();

  /** {@code 42}. */
  record Numeral(Span at, String digits) implements Expr {}

  /** {@code true} or {@code false}. */
  record Bool(Span at, boolean value) implements Expr {}

  /** A use of a name. */
  record Name(Span at, String name) implements Expr {}

  /** {@code \parameter. body}. */
  record Lambda(Span at, String parameter, Expr body) implements Expr {}

  /** {@code function argument}. */
  record Apply(Span at, Expr function, Expr argument) implements Expr {}

  /** {@code let name = value in body}, which is not recursive. */
  record Let(Span at, String name, Expr value, Expr body) implements Expr {}

  /** {@code if test then yes else no}. */
  record If(Span at, Expr test, Expr yes, Expr no) implements Expr {}

  /** {@code left + right}. */
  record Sum(Span at, Expr left, Expr right) implements Expr {}

  /** {@code (left, right)}. */
  record Pair(Span at, Expr left, Expr right) implements Expr {}
}
