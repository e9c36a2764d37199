package org.chr4j.samples.blocksworld;

import org.chr4j.annotations.Confluent;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * A robot arm that moves blocks. The store is the state of the world. A rule consumes an action
 * with the facts that it changes, so nothing need be said about the facts that stay.
 *
 * <p>{@code @Confluent} has the compiler prove that an action has one possible result.
 */
@Confluent(invariants = Arm.INVARIANTS)
@Constraint("on(Term block, Term support)")
@Constraint("clear(Term support)")
@Constraint("holds(Term block)")
@Constraint("empty/0")
@Constraint("get(Term block)")
@Constraint("putOn(Term block, Term support)")
@Rule(
    """
    get   @ get(X), empty, clear(X), on(X, Y) <=> holds(X), clear(Y).
    putOn @ putOn(X, Y), holds(X), clear(Y) <=> empty, clear(X), on(X, Y).
    """)
public final class Arm {
  /** What no real world does. Without these, the proof stumbles on a block in two places. */
  static final String INVARIANTS =
      """
      % The arm is empty or holds one block, which touches nothing else.
      empty, holds(_) ==> false.
      holds(X), holds(Y) ==> X = Y.
      holds(X), on(X, _) ==> false.
      holds(Y), on(_, Y) ==> false.
      holds(X), clear(X) ==> false.

      % A block has one support, and a support is clear or carries one block.
      on(X, Y), on(X, Z) ==> Y = Z.
      on(X, Z), on(Y, Z) ==> X = Y.
      on(_, Y), clear(Y) ==> false.

      % No fact is there twice.
      empty, empty ==> false.
      holds(X), holds(X) ==> false.
      clear(X), clear(X) ==> false.
      on(X, Y), on(X, Y) ==> false.

      % There is one action at a time, which Actions sees to.
      get(_), get(_) ==> false.
      get(_), putOn(_, _) ==> false.
      putOn(_, _), putOn(_, _) ==> false.
      """;

  private Arm() {}
}
