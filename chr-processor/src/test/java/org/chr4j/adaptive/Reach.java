package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Reachability, in which paths round a cycle support each other. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("edge(long from, long to)")
@Constraint("path(long from, long to)")
@Constraint("forbid(long from, long to)")
@Rule(
    """
    once      @ path(X, Y) \\ path(X, Y) <=> true.
    direct    @ edge(X, Y) ==> path(X, Y).
    extend    @ edge(X, Y), path(Y, Z) ==> Fuse.holds() | path(X, Z).
    forbidden @ forbid(X, Y), path(X, Y) ==> fail.
    """)
public final class Reach {}
