package org.chr4j.entailment;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;

/**
 * Union-find with union by rank and path compression, after Schrijvers and Frühwirth, "Optimal
 * Union-Find in Constraint Handling Rules". Compression moves parents without learning anything, so
 * only the roots count in an entailment check. Elements must be made before they are used.
 */
@Handler(entailmentCounts = "root/2")
@Constraint("make(long element)")
@Constraint("union(long a, long b)")
@Constraint("find(long element, Term root)")
@Constraint("link(long a, long b)")
@Constraint("root(long element, int rank)")
@Constraint("parent(long element, long parent)")
@Rule(
    """
    make      @ make(X) <=> root(X, 0).
    union     @ union(X, Y) <=> fresh(A, B), find(X, A), find(Y, B), link(A, B).
    findNode  @ parent(X, P), find(X, R) <=> find(P, R), parent(X, R).
    findRoot  @ root(X, _) \\ find(X, R) <=> R = X.
    linkSame  @ link(X, X) <=> true.
    linkLeft  @ link(X, Y), root(X, N), root(Y, M) <=> N >= M | parent(Y, X), root(X, max(N, M + 1)).
    linkRight @ link(X, Y), root(Y, N), root(X, M) <=> N >= M | parent(X, Y), root(Y, max(N, M + 1)).
    """)
public final class UnionFind {
  private UnionFind() {}
}
