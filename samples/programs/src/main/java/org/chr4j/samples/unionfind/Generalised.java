package org.chr4j.samples.unionfind;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * {@link Optimal} with a {@link Relation} on every arc. The relations are Java objects: the rules
 * call their methods, and those of the instance of this class that the handler was given.
 *
 * <p>A variable named {@code XY} holds the relation of {@code X} to {@code Y}.
 */
@Constraint("root(String element, int rank)")
@Constraint("arc(String child, Relation relation, String parent)")
@Constraint("make(String element)")
@Constraint("union(String left, Relation relation, String right)")
@Constraint("find(String element, Term relation, Term root)")
@Constraint("link(String left, Relation relation, String right)")
@Constraint("implied(String left, Relation relation, String right, Term answer)")
@Constraint("check(String left, Relation relation, String right, Term answer)")
@Rule(
    """
    make      @ make(X) <=> root(X, 0).
    union     @ union(X, XY, Y) <=> fresh(XA, A, YB, B),
                  find(X, XA, A), find(Y, YB, B), link(A, combine(XA, XY, YB), B).

    findNode  @ arc(X, XY, Y), find(X, XR, R) <=> fresh(YR),
                  find(Y, YR, R), XR = XY.compose(YR), arc(X, XR, R).
    findRoot  @ root(X, _) \\ find(X, XR, R) <=> XR = identity(), R = X.
    unknown   @ find(_, _, _) <=> fail.

    % A relation of a root to itself is redundant, or fixes its value, or is a contradiction.
    linkEq    @ link(X, XX, X) <=> XX.isIdentity() | true.
    determine @ link(X, XX, X) <=> XX.determines() | link(X, XX.solved(), "1").
    clash     @ link(X, _, X) <=> fail.
    linkLeft  @ link(X, XY, Y), root(X, RX), root(Y, RY) <=> RX >= RY |
                  arc(Y, XY.invert(), X), root(X, max(RX, RY + 1)).
    linkRight @ link(X, XY, Y), root(Y, RY), root(X, RX) <=> RY >= RX |
                  arc(X, XY, Y), root(Y, max(RY, RX + 1)).
    % Only a determined value gets here, in a store without the constant "1" as a root.
    noValues  @ link(_, _, _) <=> fail.

    % Entailment: a relation is implied if its union would have nothing to link.
    implied   @ implied(X, XY, Y, Answer) <=> fresh(XA, A, YB, B),
                  find(X, XA, A), find(Y, YB, B), check(A, combine(XA, XY, YB), B, Answer).
    yes       @ check(X, XX, X, Answer) <=> XX.isIdentity() | Answer = true.
    values    @ check("1", XX, "1", Answer) <=> XX.determines() |
                  check("1", XX.solved(), "1", Answer).
    no        @ check(_, _, _, Answer) <=> Answer = false.
    """)
public final class Generalised {
  /** The element that stands for the number one. Every known value is a relation to it. */
  public static final String ONE = "1";

  private final Relation identity;

  /** Takes equality, as the kind of relation in use writes it. */
  public Generalised(Relation identity) {
    this.identity = identity;
  }

  /** Returns the relation of a root to itself. */
  public Relation identity() {
    return identity;
  }

  /** Returns the relation of root A to root B, by way of A to X, X to Y and Y to B. */
  public static Relation combine(Relation xa, Relation xy, Relation yb) {
    return xa.invert().compose(xy).compose(yb);
  }
}
