package org.chr4j.samples.unionfind;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * Disjoint sets as trees. Some constraints are data and stay ({@code root}, {@code arc}); the
 * others are operations, which a rule consumes at once. An operation returns a result by binding a
 * variable.
 *
 * <p>Make each element once, before it is used.
 */
@Constraint("root(int element)")
@Constraint("arc(int child, int parent)")
@Constraint("make(int element)")
@Constraint("union(int left, int right)")
@Constraint("find(int element, Term root)")
@Constraint("link(int left, int right)")
@Rule(
    """
    make     @ make(X) <=> root(X).
    union    @ union(X, Y) <=> fresh(A, B), find(X, A), find(Y, B), link(A, B).

    findNode @ arc(X, Y) \\ find(X, R) <=> find(Y, R).
    findRoot @ root(X) \\ find(X, R) <=> R = X.
    unknown  @ find(_, _) <=> fail.

    linkEq   @ link(X, X) <=> true.
    link     @ root(Y) \\ link(X, Y), root(X) <=> arc(X, Y).
    """)
public final class Naive {
  private Naive() {}
}
