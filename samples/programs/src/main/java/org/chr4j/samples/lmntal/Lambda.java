package org.chr4j.samples.lmntal;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.samples.lmntal.lambda.LambdaHandler;

/**
 * The lambda calculus by graph reduction. A bound variable is a link, so substitution joins two
 * links. The other rules are for variables that are not used exactly once: {@code cp} copies what
 * its last link leads to, {@code dp} carries a copy on inside an abstraction, and {@code rm}
 * removes.
 *
 * <p>One {@code dp} cannot tell which copy another belongs to, so a term that copies a function
 * while that is copying itself can go wrong.
 */
@Constraint("lambda(Term variable, Term body, Term owner)")
@Constraint("apply(Term function, Term argument, Term owner)")
@Constraint("constant(Term value, Term owner)")
@Constraint("cp(Term first, Term second, Term original)")
@Constraint("dp(Term first, Term second, Term original)")
@Constraint("rm(Term original)")
@Constraint("output(Term link)")
@Constraint("result(Term value)")
@Constraint("church(int n, Term owner)")
@Constraint("iterate(int times, Term function, Term argument, Term owner)")
@Rule(
    """
    beta @ apply(L, C, H), lambda(A, B, L) <=> H = B, A = C.

    l_c @ lambda(A, B, L), cp(C, D, L) <=> fresh(E, F, G, H),
            lambda(E, F, C), lambda(G, H, D), dp(E, G, A), dp(F, H, B).
    a_c @ apply(A, B, L), cp(C, D, L) <=> fresh(E, F, G, H),
            apply(E, F, C), apply(G, H, D), cp(E, G, A), cp(F, H, B).
    l_d @ lambda(A, B, L), dp(C, D, L) <=> fresh(E, F, G, H),
            lambda(E, F, C), lambda(G, H, D), dp(E, G, A), dp(F, H, B).
    a_d @ apply(A, B, L), dp(C, D, L) <=> fresh(E, F, G, H),
            apply(E, F, C), apply(G, H, D), dp(E, G, A), dp(F, H, B).
    c_d @ cp(A, B, L), dp(C, D, L) <=> fresh(E, F, G, H),
            cp(E, F, C), cp(G, H, D), dp(E, G, A), dp(F, H, B).
    d_d @ dp(A, B, L), dp(C, D, L) <=> A = C, B = D.
    u_c @ constant(U, L), cp(A, B, L) <=> constant(U, A), constant(U, B).
    u_d @ constant(U, L), dp(A, B, L) <=> constant(U, A), constant(U, B).

    l_r @ lambda(A, B, L), rm(L) <=> rm(A), rm(B).
    a_r @ apply(A, B, L), rm(L) <=> rm(A), rm(B).
    c_r @ cp(A, B, L), rm(L) <=> rm(A), rm(B).
    d_r @ dp(A, B, L), rm(L) <=> rm(A), rm(B).
    u_r @ constant(_, L), rm(L) <=> true.
    r_r @ rm(L), rm(L) <=> true.
    """)
@Rule(
    """
    % The numeral n takes a function and an argument, and applies the one to the other n times.
    church(N, H) <=> N >= 0 | fresh(F, X, Body, Inner),
      iterate(N, F, X, Body), lambda(X, Body, Inner), lambda(F, Inner, H).
    iterate(0, F, X, H) <=> rm(F), X = H.
    iterate(1, F, X, H) <=> apply(F, X, H).
    iterate(N, F, X, H) <=> fresh(F0, F1, Y),
      cp(F0, F1, F), apply(F0, Y, H), iterate(N - 1, F1, X, Y).

    successor @ apply(F, X, H), constant(s, F), constant(N, X) <=> integer(N) |
                  M is N + 1, constant(M, H).
    done      @ output(L), constant(N, L) <=> result(N).
    """)
public final class Lambda {
  private Lambda() {}

  /**
   * Reduces the numeral {@code exponent} applied to the numeral {@code base}, which is their power,
   * applied in turn to the successor function and 0. The number ends up in {@code result}.
   */
  public static LambdaHandler power(int base, int exponent) {
    if (base < 0 || exponent < 0) {
      throw new IllegalArgumentException("no numeral is negative: " + Math.min(base, exponent));
    }
    LambdaHandler graph = new LambdaHandler();
    graph.tellGoal(
        graph.parseGoal(
            """
            church(%s, E), church(%s, B), constant(s, S), constant(0, Zero),
            apply(E, B, Power), apply(Power, S, Add), apply(Add, Zero, Res), output(Res)
            """
                .formatted(exponent, base)));
    return graph;
  }
}
