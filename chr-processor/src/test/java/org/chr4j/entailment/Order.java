package org.chr4j.entailment;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;

/** A partial order that leaves equality to {@link Eq}: guards ask it, and a body tells it. */
@Handler(uses = Eq.class)
@Constraint("leq/2")
@Rule("reflexive     @ leq(X, Y) <=> eq(X, Y) | true")
@Rule("antisymmetric @ leq(X1, Y1), leq(X2, Y2) <=> eq(X1, Y2), eq(X2, Y1) | eq(X1, Y1)")
@Rule("redundant     @ leq(X1, Y1) \\ leq(X2, Y2) <=> eq(X1, X2), eq(Y1, Y2) | true")
@Rule("transitive    @ leq(X1, Y1), leq(X2, Y2) ==> eq(Y1, X2) | leq(X1, Y2)")
public final class Order {
  private Order() {}
}
