package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Nothing absorbs a repeat here, so each firing too many or too few shows in the store. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("a/1")
@Constraint("b/1")
@Constraint("ab/2")
@Constraint("same/1")
@Constraint("triple/1")
@Constraint("inner/1")
@Constraint("eat/1")
@Constraint("ban/1")
@Rule(
    """
    cross  @ a(X), b(Y) ==> Fuse.holds() | ab(X, Y).
    match  @ a(X), b(X) ==> same(X).
    three  @ a(X), a(Y), b(X) ==> X == Y | triple(X).
    look   @ a(f(X)) ==> inner(X).
    deeper @ b(g(X, f(Y))), inner(Y) ==> ab(X, Y).
    eaten  @ eat(X) \\ same(X) <=> true.
    banned @ ban(X), ab(X, X) ==> fail.
    """)
public final class Pairs {}
