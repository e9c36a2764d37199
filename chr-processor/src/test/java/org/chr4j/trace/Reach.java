package org.chr4j.trace;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Reachability over edges that can be closed, traced in every mode. */
@Handler(
    modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT},
    trace = true)
@Constraint("edge(long from, long to)")
@Constraint("reached(long node)")
@Constraint("closed(long node)")
@Constraint("forbidden(long node)")
@Rule("once @ reached(X) \\ reached(X) <=> true")
@Rule("clash @ reached(X), forbidden(X) ==> fail")
@Rule("close @ closed(X) \\ edge(X, _) <=> true")
@Rule("follow @ reached(X), edge(X, Y) ==> reached(Y)")
public class Reach {}
