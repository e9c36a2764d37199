package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** A strict partial order, with the rules of example 3 in Duck's "SMCHR". */
@Handler(modes = Mode.SAT)
@Constraint("lt/2")
@Rule("reflexivity  @ lt(X, X) ==> false")
@Rule("antisymmetry @ lt(X, Y), lt(Y, X) ==> false")
@Rule("transitivity @ lt(X, Y), lt(Y, Z) ==> lt(X, Z)")
public class PaperLt {}
