package org.chr4j.samples.blocksworld;

import org.chr4j.annotations.Confluent;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * The paper's "block world prime": an {@link Arm} that throws away what it holds to get another
 * block. Two rules compete for {@code get}, but under the invariants only one can apply.
 */
@Confluent(invariants = Arm.INVARIANTS)
@Constraint("on(Term block, Term support)")
@Constraint("clear(Term support)")
@Constraint("holds(Term block)")
@Constraint("empty/0")
@Constraint("thrown(Term block)")
@Constraint("get(Term block)")
@Constraint("putOn(Term block, Term support)")
@Rule(
    """
    get1  @ get(X), empty, clear(X), on(X, Y) <=> holds(X), clear(Y).
    get2  @ get(X), holds(Z), clear(X), on(X, Y) <=> holds(X), clear(Y), thrown(Z).
    putOn @ putOn(X, Y), holds(X), clear(Y) <=> empty, clear(X), on(X, Y).
    """)
public final class ThrowingArm {
  private ThrowingArm() {}
}
