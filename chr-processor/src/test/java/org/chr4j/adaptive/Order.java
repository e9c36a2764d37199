package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** A partial order with a strict part, which equates and fails. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("leq/2")
@Constraint("lt/2")
@Rule(
    """
    reflexivity  @ leq(X, X) <=> true.
    antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y.
    idempotence  @ leq(X, Y) \\ leq(X, Y) <=> true.
    transitivity @ leq(X, Y), leq(Y, Z) ==> Fuse.holds() | leq(X, Z).
    strict       @ lt(X, X) <=> fail.
    weaken       @ lt(X, Y) ==> leq(X, Y).
    """)
public final class Order {}
