package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Guards and bodies that look through bindings. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("mirror/2")
@Constraint("size/2")
@Constraint("first/2")
@Constraint("copy/1")
@Constraint("value(long n)")
@Constraint("grade/2")
@Constraint("relay/2")
@Constraint("own/2")
@Constraint("closed/1")
@Constraint("shut/1")
@Constraint("below/2")
@Rule(
    """
    mirror @ mirror(X, Y) <=> integer(X) | Y is 3 - X.
    size   @ size(T, N) <=> nonvar(T) | functor(T, _, N).
    first  @ first(T, A) <=> compound(T), Fuse.holds() | arg(1, T, A).
    copy   @ copy(X) <=> integer(X) | value(X).
    grade  @ grade(X, G) <=> integer(X) | (X > 1 -> G = a ; G = b).
    relay  @ relay(X, Y) <=> integer(X) | fresh(Z), mirror(X, Z), Y is abs(Z - 1).
    own    @ own(X, Y) <=> X = 1, Y is X + 1.
    closed @ closed(T) <=> ground(T) | shut(T).
    below  @ below(X, Y) <=> integer(X), integer(Y) | X < Y.
    """)
public final class Reads {}
