package org.chr4j.solvers;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * Bounds propagation over the integers. Every constraint may be negated.
 *
 * <table>
 *   <caption>Constraints</caption>
 *   <tr><td>{@code atLeast(X, k)}<td>X ≥ k; its negation is the upper bound X &lt; k
 *   <tr><td>{@code value(X, k)}<td>X = k
 *   <tr><td>{@code range(X, a, b)}<td>a ≤ X ≤ b, and the search goes on until X has a value
 *   <tr><td>{@code gap(X, Y, k)}<td>X ≥ Y + k
 *   <tr><td>{@code offset(X, Y, k)}<td>X = Y + k
 *   <tr><td>{@code plus(X, Y, Z)}<td>X = Y + Z
 *   <tr><td>{@code times(X, k, Y)}<td>X = k · Y
 * </table>
 *
 * <p>Give every variable a {@code range}. An answer of UNKNOWN is then a solution, with a {@code
 * value} in the store for each variable. Without ranges, bounds may grow for ever. Arithmetic is
 * checked, so overflow is an error and never a wrong answer.
 */
@Handler(modes = Mode.SAT)
@Constraint("atLeast(Term x, long bound)")
@Constraint("value(Term x, long value)")
@Constraint("range(Term x, long min, long max)")
@Constraint("gap(Term x, Term y, long distance)")
@Constraint("offset(Term x, Term y, long distance)")
@Constraint("plus(Term x, Term y, Term z)")
@Constraint("times(Term x, long factor, Term y)")
@Rule(Bounds.VARIABLES)
@Rule(Bounds.DIFFERENCES)
@Rule(Bounds.SUMS)
@Rule(Bounds.MULTIPLES)
@Rule(Bounds.RANGES)
public final class Bounds {
  /**
   * Only the tightest bound on each side stays in the store. Crossed bounds are refused first, so
   * later rules compute only with numbers that lie within a variable's range.
   */
  static final String VARIABLES =
      """
      crossed     @ atLeast(X, L), not atLeast(X, U) ==> L >= U | false.
      lower       @ atLeast(X, L) \\ atLeast(X, K) <=> K < L | true.
      upper       @ not atLeast(X, U) \\ not atLeast(X, K) <=> K > U | true.
      too_low     @ atLeast(X, L) ==> integer(X), X < L | false.
      too_high    @ not atLeast(X, U) ==> integer(X), X >= U | false.
      pin         @ value(X, K) ==> atLeast(X, K), not atLeast(X, K + 1).
      pinned      @ atLeast(X, L), not atLeast(X, U) ==> U =:= L + 1 | value(X, L).
      skip_up     @ atLeast(X, L), not value(X, L) ==> atLeast(X, L + 1).
      skip_down   @ not atLeast(X, U), not value(X, K) ==> U =:= K + 1 | not atLeast(X, K).
      """;

  /** Bounds would refute a short cycle too, but one step at a time across the whole range. */
  static final String DIFFERENCES =
      """
      gap_self    @ gap(X, X, D) ==> D > 0 | false.
      gap_cycle   @ gap(X, Y, D), gap(Y, X, E) ==> D + E > 0 | false.
      gap_up      @ gap(X, Y, D), atLeast(Y, L) ==> atLeast(X, L + D).
      gap_down    @ gap(X, Y, D), not atLeast(X, U) ==> not atLeast(Y, U - D).
      no_gap      @ not gap(X, Y, D) <=> gap(Y, X, 1 - D).
      offset      @ offset(X, Y, D) ==> gap(X, Y, D), gap(Y, X, -D).
      apart_left  @ not offset(X, Y, D), value(Y, K) ==> not value(X, K + D).
      apart_right @ not offset(X, Y, D), value(X, K) ==> not value(Y, K - D).
      """;

  /** One bound cannot fill two heads, so Y + Y needs rules of its own. */
  static final String SUMS =
      """
      twice       @ plus(X, Y, Y) <=> times(X, 2, Y).
      not_twice   @ not plus(X, Y, Y) <=> not times(X, 2, Y).
      sum_up      @ plus(X, Y, Z), atLeast(Y, A), atLeast(Z, B) ==> atLeast(X, A + B).
      sum_down    @ plus(X, Y, Z), not atLeast(Y, A), not atLeast(Z, B)
                      ==> not atLeast(X, A + B - 1).
      left_up     @ plus(X, Y, Z), atLeast(X, A), not atLeast(Z, B) ==> atLeast(Y, A - B + 1).
      left_down   @ plus(X, Y, Z), not atLeast(X, A), atLeast(Z, B) ==> not atLeast(Y, A - B).
      right_up    @ plus(X, Y, Z), atLeast(X, A), not atLeast(Y, B) ==> atLeast(Z, A - B + 1).
      right_down  @ plus(X, Y, Z), not atLeast(X, A), atLeast(Y, B) ==> not atLeast(Z, A - B).
      not_sum     @ not plus(X, Y, Z), value(Y, A), value(Z, B) ==> not value(X, A + B).
      """;

  static final String MULTIPLES =
      """
      zero        @ times(X, 0, _) <=> value(X, 0).
      scale_up    @ times(X, C, Y), atLeast(Y, L) ==> C > 0 | atLeast(X, C * L).
      scale_down  @ times(X, C, Y), not atLeast(Y, U) ==> C > 0 | not atLeast(X, C * (U - 1) + 1).
      divide_up   @ times(X, C, Y), atLeast(X, L) ==> C > 0 | atLeast(Y, Bounds.ceilDiv(L, C)).
      divide_down @ times(X, C, Y), not atLeast(X, U) ==> C > 0 | not atLeast(Y, Bounds.ceilDiv(U, C)).
      flip_down   @ times(X, C, Y), atLeast(Y, L) ==> C < 0 | not atLeast(X, C * L + 1).
      flip_up     @ times(X, C, Y), not atLeast(Y, U) ==> C < 0 | atLeast(X, C * (U - 1)).
      unflip_down @ times(X, C, Y), atLeast(X, L) ==> C < 0 | not atLeast(Y, Bounds.ceilDiv(L - 1, C)).
      unflip_up   @ times(X, C, Y), not atLeast(X, U) ==> C < 0 | atLeast(Y, Bounds.ceilDiv(U - 1, C)).
      not_scaled  @ not times(X, C, Y), value(Y, K) ==> not value(X, C * K).
      """;

  /** A range is halved: by the bounds where they rule a half out, or else by a choice. */
  static final String RANGES =
      """
      outside     @ not range(X, A, B) <=> not atLeast(X, A) ; atLeast(X, B + 1).
      inside      @ range(X, A, B) ==> atLeast(X, A), not atLeast(X, B + 1).
      upper_half  @ atLeast(X, L) \\ range(X, A, B)
                      <=> A < B, M is Bounds.middle(A, B), L > M | range(X, M + 1, B).
      lower_half  @ not atLeast(X, U) \\ range(X, A, B)
                      <=> A < B, M is Bounds.middle(A, B), U =< M + 1 | range(X, A, M).
      halve       @ range(X, A, B)
                      ==> A < B, M is Bounds.middle(A, B) | range(X, A, M) ; range(X, M + 1, B).
      """;

  private Bounds() {}

  /** For the rules: the quotient, rounded up. */
  public static long ceilDiv(long dividend, long divisor) {
    return Math.negateExact(Math.floorDiv(Math.negateExact(dividend), divisor));
  }

  /** For the rules: the mean, rounded down, without overflow. */
  public static long middle(long a, long b) {
    return (a & b) + ((a ^ b) >> 1);
  }
}
