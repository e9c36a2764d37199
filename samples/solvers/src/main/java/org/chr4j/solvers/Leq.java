package org.chr4j.solvers;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * A partial order: {@code leq(X, Y)}. Complete for formulas over {@code leq} and equations.
 * Constants are just names here, so {@code leq(2, 1)} is satisfiable.
 *
 * <p>As in {@link Lt}, the rules keep the transitive closure in {@code chain}, which formulas
 * should not mention.
 */
@Handler(modes = Mode.SAT, complete = true)
@Constraint("leq(Term lower, Term upper)")
@Constraint("chain(Term lower, Term upper)")
@Rule(
    """
    reflexivity  @ leq(X, X) <=> true.
    loop         @ chain(X, X) <=> true.
    self_denial  @ not leq(X, X) ==> false.
    link         @ leq(X, Y) ==> chain(X, Y).
    antisymmetry @ chain(X, Y), chain(Y, X) ==> X = Y.
    denial       @ chain(X, Y), not leq(X, Y) ==> false.
    transitivity @ chain(X, Y), leq(Y, Z) ==> chain(X, Z).
    """)
public final class Leq {
  private Leq() {}
}
