package org.chr4j.solvers;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * Boolean gates over the integers 0 and 1, after Frühwirth, "Theory and Practice of Constraint
 * Handling Rules".
 *
 * <p>The last argument of {@code neg}, {@code and}, {@code or} and {@code xor} is the result.
 * {@code imp(X, Y)} says that X implies Y. The gates take their arguments to be 0, 1 or variables;
 * {@code bit(X)} enforces that.
 *
 * <p>Each gate binds every variable that its own bound arguments force. That does not find every
 * inconsistency among several gates, so label the variables to be sure.
 */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint("bit(Term x)")
@Constraint("neg(Term x, Term result)")
@Constraint("and(Term x, Term y, Term result)")
@Constraint("or(Term x, Term y, Term result)")
@Constraint("xor(Term x, Term y, Term result)")
@Constraint("imp(Term x, Term y)")
@Rule(
    """
    bit_0     @ bit(0) <=> true.
    bit_1     @ bit(1) <=> true.
    bit_other @ bit(X) <=> X \\= 0, X \\= 1 | fail.
    bit_once  @ bit(X) \\ bit(X) <=> true.

    neg_0x    @ neg(0, Y) <=> Y = 1.
    neg_1x    @ neg(1, Y) <=> Y = 0.
    neg_x0    @ neg(X, 0) <=> X = 1.
    neg_x1    @ neg(X, 1) <=> X = 0.
    neg_self  @ neg(X, X) <=> fail.

    and_0xx   @ and(0, _, Z) <=> Z = 0.
    and_x0x   @ and(_, 0, Z) <=> Z = 0.
    and_1xx   @ and(1, Y, Z) <=> Y = Z.
    and_x1x   @ and(X, 1, Z) <=> X = Z.
    and_xx1   @ and(X, Y, 1) <=> X = 1, Y = 1.
    and_self  @ and(X, X, Z) <=> X = Z.

    or_1xx    @ or(1, _, Z) <=> Z = 1.
    or_x1x    @ or(_, 1, Z) <=> Z = 1.
    or_0xx    @ or(0, Y, Z) <=> Y = Z.
    or_x0x    @ or(X, 0, Z) <=> X = Z.
    or_xx0    @ or(X, Y, 0) <=> X = 0, Y = 0.
    or_self   @ or(X, X, Z) <=> X = Z.

    xor_0xx   @ xor(0, Y, Z) <=> Y = Z.
    xor_x0x   @ xor(X, 0, Z) <=> X = Z.
    xor_xx0   @ xor(X, Y, 0) <=> X = Y.
    xor_1xx   @ xor(1, Y, Z) <=> neg(Y, Z).
    xor_x1x   @ xor(X, 1, Z) <=> neg(X, Z).
    xor_xx1   @ xor(X, Y, 1) <=> neg(X, Y).
    xor_self  @ xor(X, X, Z) <=> Z = 0.
    xor_left  @ xor(X, Y, X) <=> Y = 0.
    xor_right @ xor(X, Y, Y) <=> X = 0.

    imp_0x    @ imp(0, _) <=> true.
    imp_x1    @ imp(_, 1) <=> true.
    imp_1x    @ imp(1, Y) <=> Y = 1.
    imp_x0    @ imp(X, 0) <=> X = 0.
    imp_self  @ imp(X, X) <=> true.
    imp_both  @ imp(X, Y), imp(Y, X) <=> X = Y.
    imp_once  @ imp(X, Y) \\ imp(X, Y) <=> true.

    % Equal inputs give equal results.
    neg_same    @ neg(X, Y) \\ neg(X, Z) <=> Y = Z.
    neg_inverse @ neg(X, Y) \\ neg(Z, Y) <=> X = Z.
    neg_twice   @ neg(X, Y) \\ neg(Y, Z) <=> X = Z.
    and_same    @ and(X, Y, A) \\ and(X, Y, B) <=> A = B.
    and_swapped @ and(X, Y, A) \\ and(Y, X, B) <=> A = B.
    or_same     @ or(X, Y, A) \\ or(X, Y, B) <=> A = B.
    or_swapped  @ or(X, Y, A) \\ or(Y, X, B) <=> A = B.
    xor_same    @ xor(X, Y, A) \\ xor(X, Y, B) <=> A = B.
    xor_swapped @ xor(X, Y, A) \\ xor(Y, X, B) <=> A = B.

    % Opposite inputs fix the result.
    and_neg     @ neg(X, Y) \\ and(X, Y, Z) <=> Z = 0.
    and_neg_rev @ neg(Y, X) \\ and(X, Y, Z) <=> Z = 0.
    or_neg      @ neg(X, Y) \\ or(X, Y, Z) <=> Z = 1.
    or_neg_rev  @ neg(Y, X) \\ or(X, Y, Z) <=> Z = 1.
    xor_neg     @ neg(X, Y) \\ xor(X, Y, Z) <=> Z = 1.
    xor_neg_rev @ neg(Y, X) \\ xor(X, Y, Z) <=> Z = 1.
    """)
public final class Bool {
  private Bool() {}
}
