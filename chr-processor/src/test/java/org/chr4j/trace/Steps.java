package org.chr4j.trace;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;

/** Derivations that are very deep, or share their parts exponentially often. */
@Handler(trace = true)
@Constraint("down(long n)")
@Constraint("upto(long n)")
@Constraint("rung(long n)")
@Rule("count @ down(N) <=> N > 0 | down(N - 1)")
@Rule("climb @ upto(Max), rung(A), rung(B) ==> B =:= A + 1, B < Max | rung(B + 1)")
public class Steps {}
