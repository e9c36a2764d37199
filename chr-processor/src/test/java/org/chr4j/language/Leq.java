package org.chr4j.language;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** A partial order. */
@Constraint("leq/2")
@Rule("reflexivity  @ leq(X, X) <=> true")
@Rule("antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y")
@Rule("idempotence  @ leq(X, Y) \\ leq(X, Y) <=> true")
@Rule("transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z)")
public class Leq {}
