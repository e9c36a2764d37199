package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Derivations as long as one likes, and bodies that need their arguments bound. */
@Handler(modes = Mode.ADAPTIVE)
@Constraint("grow(long n)")
@Constraint("burn(long n)")
@Constraint("next(Term n, Term successor)")
@Rule("grow @ grow(N) ==> N > 0 | grow(N - 1)")
@Rule("burn @ burn(N) <=> N > 0 | burn(N - 1)")
@Rule("next @ next(N, M) <=> M is N + 1")
public final class Cascade {}
