package org.chr4j.samples.resolver;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** What requirements and clashes mean. The catalogue and the requests are formulas over these. */
@Handler(modes = Mode.SAT)
@Constraint("installed(String name)")
@Constraint("chosen(String name, int version)")
@Constraint("wanted(String name, int min, int max)")
@Constraint("needs(String name, int version, String other, int min, int max)")
@Constraint("clash(String name, String other)")
@Rule(
    """
    one_version @ chosen(P, V), chosen(P, W) ==> V =\\= W | false.
    depend      @ chosen(P, V), needs(P, V, Q, Min, Max) ==> wanted(Q, Min, Max).
    install     @ wanted(P, _, _) ==> installed(P).
    too_old     @ wanted(P, Min, _), chosen(P, V) ==> V < Min | false.
    too_new     @ wanted(P, _, Max), chosen(P, V) ==> V > Max | false.
    keep_apart  @ clash(P, Q), installed(P) ==> not installed(Q).
    """)
public final class Packages {
  private Packages() {}
}
