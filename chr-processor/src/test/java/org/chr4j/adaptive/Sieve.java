package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** The sieve, with a generator whose body goes on after its first goal. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("prime(long n)")
@Constraint("upto(long n)")
@Rule(
    """
    generate @ upto(N) <=> N > 1 | prime(N), upto(N - 1).
    done     @ upto(1) <=> Fuse.holds() | true.
    sift     @ prime(I) \\ prime(J) <=> J mod I =:= 0 | true.
    """)
public final class Sieve {}
