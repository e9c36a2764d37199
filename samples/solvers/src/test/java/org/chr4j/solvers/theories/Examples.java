package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** The smaller programs of Duck's two papers, on constraints of their own. */
@Handler(modes = Mode.SAT)
@Constraint("lt/2")
@Constraint("leq/2")
@Constraint("neq/2")
@Constraint("p/0")
@Constraint("q/0")
@Constraint("plus/3")
@Constraint("lb(Term x, long bound)")
@Constraint("ub(Term x, long bound)")
@Rule("antisymmetry @ lt(X, Y), lt(Y, X) ==> false")
@Rule("neq @ neq(X, X) ==> false")
@Rule("p <=> q")
@Rule("p ==> false")
@Rule("plus(X, Y, Z), lb(Y, A), lb(Z, B) ==> lb(X, A + B)")
@Rule("plus(X, Y, Z), ub(Y, A), ub(Z, B) ==> ub(X, A + B)")
@Rule("not leq(X, Y), not leq(Y, X) ==> false")
@Rule("not leq(X, Y), not leq(Y, Z) ==> not leq(X, Z)")
@SuppressWarnings("chr:RULE_NEVER_FIRES") // That is the point of example 4.
public class Examples {}
