package org.chr4j.trace;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;

/** A traced handler that tells and asks another. */
@Handler(uses = Order.class, trace = true)
@Constraint("beats/2")
@Constraint("rivals/2")
@Constraint("settled/2")
@Rule("rank @ beats(X, Y) ==> leq(Y, X)")
@Rule("settle @ rivals(X, Y) <=> leq(X, Y) | settled(X, Y)")
public class Ranking {}
