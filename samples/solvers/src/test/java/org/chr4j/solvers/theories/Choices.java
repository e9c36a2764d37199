package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Bodies with choices: plain, nested, with equations, and with tests in their branches. */
@Handler(modes = Mode.SAT, complete = true)
@Constraint("a/1")
@Constraint("b/1")
@Constraint("c/1")
@Constraint("d/1")
@Constraint("either/1")
@Constraint("nested/1")
@Constraint("both/1")
@Constraint("bit/1")
@Constraint("sign(Term x, long n)")
@Rule(
    """
    either @ either(X) ==> a(X) ; not b(X) ; c(X).
    nested @ nested(X) ==> (a(X), (b(X) ; not c(X), d(X)) ; not a(X), not d(X)).
    both   @ both(X) ==> (a(X) ; b(X)), not c(X), (not a(X) ; d(X)).
    bit    @ bit(X) ==> X = 0 ; X = 1.
    sign   @ sign(X, N) ==> (N > 0, a(X) ; N < 0, b(X) ; N > 1, c(X)).
    """)
public class Choices {}
