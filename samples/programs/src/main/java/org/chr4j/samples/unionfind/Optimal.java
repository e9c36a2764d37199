package org.chr4j.samples.unionfind;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * {@link Naive} with Tarjan's two improvements, which make an operation take almost constant time.
 * The compiler sees that {@code root} and {@code arc} are looked up by their first argument, and
 * indexes them so.
 */
@Constraint("root(int element, int rank)")
@Constraint("arc(int child, int parent)")
@Constraint("make(int element)")
@Constraint("union(int left, int right)")
@Constraint("find(int element, Term root)")
@Constraint("link(int left, int right)")
@Rule(
    """
    make      @ make(X) <=> root(X, 0).
    union     @ union(X, Y) <=> fresh(A, B), find(X, A), find(Y, B), link(A, B).

    % Path compression: each node on the way gets an arc straight to the root.
    findNode  @ arc(X, Y), find(X, R) <=> find(Y, R), arc(X, R).
    findRoot  @ root(X, _) \\ find(X, R) <=> R = X.
    unknown   @ find(_, _) <=> fail.

    % Union by rank: the lower tree goes under the higher one.
    linkEq    @ link(X, X) <=> true.
    linkLeft  @ link(X, Y), root(X, RX), root(Y, RY) <=> RX >= RY |
                  arc(Y, X), root(X, max(RX, RY + 1)).
    linkRight @ link(X, Y), root(Y, RY), root(X, RX) <=> RY >= RX |
                  arc(X, Y), root(Y, max(RY, RX + 1)).
    """)
public final class Optimal {
  private Optimal() {}
}
