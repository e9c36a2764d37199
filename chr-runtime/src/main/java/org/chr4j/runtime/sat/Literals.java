package org.chr4j.runtime.sat;

/** Not for users: a literal is twice its variable, plus one if it is negative. */
public final class Literals {
  /** No literal. */
  public static final int NONE = -1;

  private Literals() {}

  /** Returns the positive literal of a variable. */
  public static int positive(int variable) {
    return variable << 1;
  }

  /** Returns the opposite literal. */
  public static int not(int literal) {
    return literal ^ 1;
  }

  /** Returns a literal's variable. */
  public static int variable(int literal) {
    return literal >> 1;
  }

  /** Returns whether a literal is positive. */
  public static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }

  /** Converts to the DIMACS form, where variables count from 1 and a sign negates. */
  public static int toDimacs(int literal) {
    return isPositive(literal) ? variable(literal) + 1 : -variable(literal) - 1;
  }

  static int fromDimacs(int literal) {
    return literal > 0 ? positive(literal - 1) : not(positive(-literal - 1));
  }
}
