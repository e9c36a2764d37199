package org.chr4j.solvers;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * Domain propagation over the integers: the constraints and rules of {@link Bounds}, and rules that
 * follow single values, so that a hole in one variable's domain makes holes in others.
 *
 * <p>{@code track(X, a, b)} asks for that on the values from a to b. It says nothing about X, so it
 * must not be negated. The rules keep an {@code option(X, k)} in the store for each of those values
 * that X may still take.
 */
@Handler(modes = Mode.SAT)
@Constraint("atLeast(Term x, long bound)")
@Constraint("value(Term x, long value)")
@Constraint("range(Term x, long min, long max)")
@Constraint("gap(Term x, Term y, long distance)")
@Constraint("offset(Term x, Term y, long distance)")
@Constraint("plus(Term x, Term y, Term z)")
@Constraint("times(Term x, long factor, Term y)")
@Constraint("track(Term x, long min, long max)")
@Constraint("option(Term x, long value)")
@Rule(Bounds.VARIABLES)
@Rule(Bounds.DIFFERENCES)
@Rule(Bounds.SUMS)
@Rule(Bounds.MULTIPLES)
@Rule(
    """
    list          @ track(X, A, B) <=> A < B | option(X, A), track(X, A + 1, B).
    list_last     @ track(X, A, A) <=> option(X, A).
    struck        @ not value(X, K) \\ option(X, K) <=> true.
    below         @ atLeast(X, L), option(X, K) ==> K < L | not value(X, K).
    above         @ not atLeast(X, U), option(X, K) ==> K >= U | not value(X, K).
    hole_left     @ offset(X, Y, D), not value(Y, J), option(X, K)
                      ==> K =:= J + D | not value(X, K).
    hole_right    @ offset(X, Y, D), not value(X, J), option(Y, K)
                      ==> J =:= K + D | not value(Y, K).
    left_known    @ plus(X, Y, Z), value(Y, K) ==> offset(X, Z, K).
    right_known   @ plus(X, Y, Z), value(Z, K) ==> offset(X, Y, K).
    sum_known     @ plus(X, Y, Z), value(X, S), not value(Y, J), option(Z, K)
                      ==> K =:= S - J | not value(Z, K).
    sum_known_too @ plus(X, Y, Z), value(X, S), not value(Z, J), option(Y, K)
                      ==> K =:= S - J | not value(Y, K).
    no_multiple   @ times(X, C, _), option(X, K) ==> K mod C =\\= 0 | not value(X, K).
    hole_product  @ times(X, C, Y), not value(Y, J), option(X, K)
                      ==> J =:= K // C | not value(X, K).
    hole_factor   @ times(X, C, Y), not value(X, J), option(Y, K)
                      ==> J mod C =:= 0, K =:= J // C | not value(Y, K).
    """)
@Rule(Bounds.RANGES)
public final class Domain {
  private Domain() {}
}
