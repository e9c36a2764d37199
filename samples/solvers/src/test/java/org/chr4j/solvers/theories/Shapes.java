package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Rules whose heads and guards look inside terms, and so through equations. */
@Handler(modes = Mode.SAT)
@Constraint("p/1")
@Constraint("q/1")
@Constraint("r/1")
@Rule("nested @ p(X), q(f(X)) ==> r(X)")
@Rule("guarded @ p(X) ==> integer(X), X > 1 | false")
@Rule("repeated @ q(g(X, X)) ==> false")
public class Shapes {}
