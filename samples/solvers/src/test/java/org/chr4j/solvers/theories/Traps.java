package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** One small rule for each way in which an engine is easily wrong. */
@Handler(modes = Mode.SAT)
@Constraint("a/1")
@Constraint("b/1")
@Constraint("c/1")
@Constraint("d/1")
@Constraint("old/1")
@Constraint("eater/1")
@Constraint("food/1")
@Constraint("cook/1")
@Constraint("meal/1")
@Constraint("lb(Term x, long bound)")
@Constraint("pair/2")
@Constraint("probe/1")
@Constraint("twin/2")
@Constraint("left/1")
@Constraint("right/1")
@Constraint("big/1")
@Constraint("same/2")
@Constraint("other/2")
@Constraint("step(long n)")
@Constraint("far(long n)")
@Rule(
    """
    replace  @ old(X) <=> a(X).
    eat      @ eater(X) \\ food(X) <=> true.
    serve    @ cook(X), food(X) ==> meal(X).
    merge    @ lb(X, A), lb(X, B) <=> lb(X, max(A, B)).
    two      @ pair(X, _), pair(_, X) ==> b(X).
    partner  @ probe(X), twin(Y, Y) ==> c(X).
    product  @ left(X), right(Y) ==> twin(X, Y).
    guard    @ big(X) ==> X > 9 | d(X).
    unify    @ same(X, Y) <=> X = Y.
    separate @ other(X, Y) <=> not X = Y.
    onward   @ step(N) ==> far(N) ; step(N + 1).
    """)
public class Traps {}
