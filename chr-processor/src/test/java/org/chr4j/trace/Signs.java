package org.chr4j.trace;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Negative literals in heads and bodies. */
@Handler(modes = Mode.SAT, trace = true)
@Constraint("rains/1")
@Constraint("wet/1")
@Constraint("dusty/1")
@Rule("soak @ rains(X) ==> wet(X)")
@Rule("dry @ dusty(X) ==> not wet(X)")
@Rule("fair @ not wet(X) ==> not rains(X)")
public class Signs {}
