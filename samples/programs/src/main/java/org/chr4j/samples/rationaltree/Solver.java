package org.chr4j.samples.rationaltree;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Term;

/**
 * Solves equations between terms, infinite ones like {@code X eq f(X)} included, and binds no
 * variable. It fails, or leaves equations with a different variable on each left side.
 *
 * <p>Heads only match: {@code X eq X} fits an equation whose sides are identical already.
 */
@Handler(trace = true)
@Constraint("sameArgs/2")
@Rule(
    """
    :- op(700, xfx, eq).

    reflexivity   @ X eq X <=> var(X) | true.
    orientation   @ T eq X <=> var(X), before(X, T) | X eq T.
    decomposition @ S eq T <=> nonvar(S), nonvar(T) |
                      S =.. [F|Ss], T =.. [F|Ts], sameArgs(Ss, Ts).
    confrontation @ X eq S \\ X eq T <=> var(X), before(X, S), \\+ before(T, S) | S eq T.

    nextArgs      @ sameArgs([S|Ss], [T|Ts]) <=> S eq T, sameArgs(Ss, Ts).
    % One list is empty here, so this fails if the arities differ.
    lastArgs      @ sameArgs(Ss, Ts) <=> Ss = Ts.
    """)
public final class Solver {
  /** An equation between two terms. */
  @Constraint
  public record Eq(Term left, Term right) {}

  private final TermOrder order;

  /** Takes the order, on which it depends whether the rules end. */
  public Solver(TermOrder order) {
    this.order = order;
  }

  /** The comparison that the guards call. */
  public boolean before(Term left, Term right) {
    return order.compare(left, right) < 0;
  }
}
