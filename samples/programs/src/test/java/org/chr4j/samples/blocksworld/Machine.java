package org.chr4j.samples.blocksworld;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** A handler that has nothing to do with blocks, with typed arguments and actions that can fail. */
@Constraint("credit(long cents)")
@Constraint("sold(String item)")
@Constraint("pay(long cents)")
@Constraint("buy(String item, long price)")
@Constraint("noticed(String item)")
@Constraint("kick/0")
@Rule(
    """
    pay(N), credit(C) <=> credit(C + N).
    buy(Item, _) ==> noticed(Item).
    buy(Item, Price), credit(C) <=> C >= Price | credit(C - Price), sold(Item).
    kick, credit(_) <=> fail.
    """)
public final class Machine {
  private Machine() {}
}
