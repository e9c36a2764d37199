package org.chr4j.trace.manual;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;

/** The handler of the tracing page. */
@Handler(trace = true)
@Constraint("leq/2")
@Rule("antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y")
@Rule("transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z)")
public class Leq {}
