package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Sums that consume their parts, under keys that equations can merge. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("sum(Term key, long amount)")
@Constraint("cap(Term key, long most)")
@Rule(
    """
    add      @ sum(K, A), sum(K, B) <=> Fuse.holds() | sum(K, A + B).
    overflow @ cap(K, Most), sum(K, A) ==> A > Most | fail.
    tightest @ cap(K, A) \\ cap(K, B) <=> A =< B | true.
    """)
public final class Sums {}
