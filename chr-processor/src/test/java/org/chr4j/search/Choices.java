package org.chr4j.search;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Small trees whose shape a test can see. */
@Constraint("digit/1")
@Constraint("bit/1")
@Constraint("note(long value)")
@Constraint("spin(long turns)")
@Constraint("beside/1")
@Constraint("natural(long from, Term n)")
@Constraint("descend(long levels)")
@Constraint("explode/0")
@Rule(
    """
    digit   @ digit(X) <=> X = 0 ; X = 1 ; X = 2.
    bit     @ bit(X) <=> X = 0 ; X = 1.
    refuse  @ note(N) <=> N < 0 | fail.
    spin    @ spin(N) <=> spin(N + 1) ; spin(N + 2).
    beside  @ beside(X) <=> spin(0) ; bit(X), X == 1.
    natural @ natural(From, N) <=> N = From ; natural(From + 1, N).
    descend @ descend(N) <=> N > 0 | (note(N), descend(N - 1) ; true).
    explode @ explode <=> raise().
    """)
public final class Choices {
  private Choices() {}

  public static void raise() {
    throw new ArithmeticException("from a body");
  }
}
