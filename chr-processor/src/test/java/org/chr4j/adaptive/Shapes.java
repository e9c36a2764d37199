package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Rules that make variables and give them structure. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("pair/1")
@Constraint("item/1")
@Constraint("owner/1")
@Constraint("owns/2")
@Constraint("apart/2")
@Rule(
    """
    split    @ pair(P) <=> fresh(A, B), item(A), P = g(A, B), item(B).
    once     @ item(X) \\ item(X) <=> Fuse.holds() | true.
    unwrap   @ item(a) <=> true.
    invent   @ owner(X) ==> fresh(Y), owns(X, Y).
    function @ owns(X, Y) \\ owns(X, Z) <=> Y = Z.
    clash    @ apart(X, X) <=> fail.
    settled  @ apart(X, Y) <=> X \\= Y | true.
    """)
public final class Shapes {}
