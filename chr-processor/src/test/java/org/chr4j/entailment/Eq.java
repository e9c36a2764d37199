package org.chr4j.entailment;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Equality as a constraint, kept transitively closed. */
@Constraint("eq/2")
@Rule("reflexive  @ eq(X, X) <=> true")
@Rule("redundant  @ eq(X, Y) \\ eq(X, Y) <=> true")
@Rule("symmetric  @ eq(X, Y) ==> eq(Y, X)")
@Rule("transitive @ eq(X, Y), eq(Y, Z) ==> eq(X, Z)")
public final class Eq {
  private Eq() {}
}
