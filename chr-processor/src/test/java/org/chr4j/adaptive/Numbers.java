package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Typed rules that invite shortcuts: keys, updates in place, solved guards and constant heads. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("road(long from, long to, long length)")
@Constraint("route(long from, long to, long length)")
@Constraint("gcd(long n)")
@Constraint("step(long n)")
@Constraint("stair(long n)")
@Constraint("order(long code, long n)")
@Rule(
    """
    shorter @ route(X, Y, A) \\ route(X, Y, B) <=> A =< B | true.
    direct  @ road(X, Y, A) ==> route(X, Y, A).
    extend  @ road(X, Y, A), route(Y, Z, B) ==> route(X, Z, A + B).
    zero    @ gcd(0) <=> true.
    euclid  @ gcd(N) \\ gcd(M) <=> N > 0, N =< M, Fuse.holds() | gcd(M mod N).
    climb   @ step(M), step(N) ==> N =:= M + 1 | stair(N).
    fall    @ stair(N), route(N, N, A) ==> A < 9 | fail.
    first   @ order(0, N) <=> gcd(6 * N).
    second  @ order(1, N) <=> step(N mod 5).
    later   @ order(C, N) <=> C > 1 | order(C - 2, N + 1).
    """)
public final class Numbers {}
