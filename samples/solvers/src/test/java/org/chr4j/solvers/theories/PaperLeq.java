package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Example 3 of Duck's extended abstract, and the one rule that it needs to be complete. */
@Handler(modes = Mode.SAT)
@Constraint("leq/2")
@Rule("reflexivity  @ leq(X, X) <=> true")
@Rule("antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y")
@Rule("transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z)")
@Rule("denial       @ not leq(X, X) ==> false")
public class PaperLeq {}
