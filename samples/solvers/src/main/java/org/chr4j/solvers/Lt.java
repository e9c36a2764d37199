package org.chr4j.solvers;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * A strict partial order: {@code lt(X, Y)}. Complete for formulas over {@code lt} and equations.
 * Constants are just names here, so {@code lt(2, 1)} is satisfiable.
 *
 * <p>The rules keep the transitive closure in {@code chain}, which formulas should not mention.
 * Extending a chain by one given link at a time closes a path of n links in n² firings, where
 * joining {@code lt} with itself takes n³.
 */
@Handler(modes = Mode.SAT, complete = true)
@Constraint("lt(Term lower, Term upper)")
@Constraint("chain(Term lower, Term upper)")
@Rule(
    """
    link          @ lt(X, Y) ==> chain(X, Y).
    irreflexivity @ chain(X, X) ==> false.
    asymmetry     @ chain(X, Y), chain(Y, X) ==> false.
    denial        @ chain(X, Y), not lt(X, Y) ==> false.
    transitivity  @ chain(X, Y), lt(Y, Z) ==> chain(X, Z).
    """)
public final class Lt {
  private Lt() {}
}
