package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Relaxations, in which most facts are replaced by better ones within one call. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("edge(long from, long to, long cost)")
@Constraint("fan(long from, long cost)")
@Constraint("dist(long node, long cost)")
@Constraint("width(long from, long to, long width)")
@Constraint("offer(long node, long cost)")
@Constraint("least(long node, long cost)")
@Rule(
    """
    shorter @ dist(V, A) \\ dist(V, B) <=> A =< B | true.
    relax   @ dist(V, D), edge(V, W, C) ==> dist(W, D + C).
    beaten  @ dist(V, D) \\ offer(V, E) <=> D =< E | true.
    offered @ edge(_, W, C) ==> offer(W, C + 9).
    floor   @ dist(V, D), least(V, L) ==> Fuse.holds(), D < L | fail.
    fan     @ fan(V, C) ==>
        edge(V, (V + 1) mod 5, 1), edge(V, (V + 2) mod 5, C), edge(V, (V + 1) mod 5, C + 3).
    wider   @ width(X, Y, A) \\ width(X, Y, B) <=> A >= B | true.
    join    @ width(X, Y, A), width(Y, Z, B) ==> width(X, Z, min(A, B)).
    """)
public final class Relax {}
