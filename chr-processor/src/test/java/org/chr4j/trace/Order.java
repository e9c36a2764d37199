package org.chr4j.trace;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** A partial order, traced in every mode. */
@Handler(
    modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT},
    trace = true)
@Constraint("leq/2")
@Rule("reflexivity @ leq(X, X) <=> true")
@Rule("antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y")
@Rule("idempotence @ leq(X, Y) \\ leq(X, Y) <=> true")
@Rule("transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z)")
public class Order {}
