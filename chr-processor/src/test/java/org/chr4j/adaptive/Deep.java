package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Recursion that spills from the Java stack with goals still pending. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("dive(long n, Term x, Term y)")
@Constraint("mark(long n)")
@Constraint("watch/1")
@Constraint("seen/1")
@Rule(
    """
    bottom @ dive(0, X, Y) <=> Fuse.holds() | X = Y.
    down   @ dive(N, X, Y) <=> N > 0 | dive(N - 1, X, Y), mark(N).
    sparse @ mark(N) <=> N mod 50 =\\= 0 | true.
    notice @ watch(a) ==> dive(170, a, a), seen(a).
    refuse @ watch(b), mark(100) ==> fail.
    """)
public final class Deep {}
