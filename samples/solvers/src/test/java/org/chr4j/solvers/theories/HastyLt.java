package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Transitivity that has lost the link between its heads: wrong on purpose. */
@Handler(modes = Mode.SAT)
@Constraint("lt/2")
@Rule("irreflexivity @ lt(X, X) ==> false")
@Rule("hasty @ lt(X, _), lt(_, Z) ==> lt(X, Z)")
public class HastyLt {}
