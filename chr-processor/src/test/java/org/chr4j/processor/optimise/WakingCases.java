package org.chr4j.processor.optimise;

import java.util.List;

/** Which arguments wake a constraint, and when a propagation needs a history. */
final class WakingCases {
  static final List<Case> ALL =
      List.of(
          Case.of(
                  "an argument that no rule inspects is not watched",
                  "a(Term key, Term value)",
                  "a(1, V) <=> note(V).")
              .plans("woken by key;")
              .answers("a(K, V), V = x, K = 1", "x {}"),
          Case.of(
                  "an argument that only a guard reads is watched",
                  "a(Term key, Term value)",
                  "a(1, V) <=> nonvar(V) | note(V).")
              .plans("woken by key, value;")
              .answers("a(1, V), V = x", "x {}"),
          Case.of(
                  "waking finds what a passive head left untried",
                  "a(Term value); b/0",
                  "a(_), b # passive <=> note(met).")
              .plans("woken by value;")
              .answers("a(V), b, V = x", "met {}"),
          Case.of(
                  "a constraint's own binding wakes it before the body goes on",
                  "a(Term value)",
                  "a(V) ==> V = 1, note(bound). a(_) <=> note(removed).")
              .plans("woken by value;")
              .answers("a(V)", "removed bound {}"),
          Case.of(
                  "a binding wakes a constraint that is still waiting its turn from an earlier one",
                  "a(Term key, Term value); b(Term key, Term value)",
                  "a(1, V) <=> note(a), V = 1, note(bound). b(1, _) <=> note(b).")
              .answers("a(K, V), b(K, V), K = 1", "a b bound {}"),
          Case.of(
                  "aliasing wakes both sides, whichever is watched",
                  "a(Term value); b/0; idle(Term value)",
                  "a(_), b # passive <=> note(met).")
              .answers("a(X), b, idle(Y), X = Y", "met {idle(X)}"),
          Case.of(
                  "a table of results is not watched, as waking could find nothing to do",
                  "f(long n, Term value)",
                  """
                  f(N, A) \\ f(N, B) <=> A = B.
                  f(0, V) ==> V = zero. f(N, V) ==> N > 0 | fresh(W), f(N - 1, W), V = s(W).
                  """)
              .plans("never woken")
              .neverPlans("history")
              .answers("f(1, X), f(1, Y), Y == s(zero)", "{f(1, s(zero)), f(0, zero)}"),
          Case.of(
                  "guards that overlap let a wake-up get to a later rule first",
                  "f(long n, Term value)",
                  "f(N, V) ==> N >= 1 | V = 1, note(first). f(N, _) ==> N =< 1 | note(second).")
              .plans("woken by value;")
              .answers("f(1, X)", "second first {f(1, 1)}"),
          Case.of(
                  "waking skips the occurrences that inspect no term",
                  "a(long n, Term value)",
                  "none @ a(0, _) <=> true. one @ a(_, 1) <=> note(one).")
              .plans("rule none, head 1, on [^;]*; skipped on waking")
              .neverPlans("rule one, head 1, on [^;]*; skipped")
              .answers("a(0, X), a(1, X), X = 1", "one {}"),
          Case.of(
                  "set semantics stands in for the history",
                  "p/2",
                  "p(X, Y) \\ p(X, Y) <=> true. p(X, Y), p(Y, Z) ==> p(X, Z).")
              .plans("history absorbed")
              .answers("p(a, X), p(Y, b), X = Y, X = c", "{p(a, c), p(c, b), p(a, b)}"),
          Case.of(
                  "a result that can be consumed needs the history",
                  "p/2; q/1; r/1; eat/0",
                  """
                  r(X) \\ r(X) <=> true. p(X, Y), q(X) ==> Y \\== stop | r(X).
                  eat, r(_) <=> true.
                  """)
              .neverPlans("absorbed")
              .answers("p(1, Y), q(1), eat, Y = 2", "{p(1, 2), q(1)}"),
          Case.of(
                  "a result that the guard chooses by the bindings needs the history",
                  "p/1; q/1; r/1",
                  "r(X) \\ r(X) <=> true. p(X), q(Y) ==> (X == Y -> R = same ; R = different) | r(R).")
              .neverPlans("absorbed")
              .answers("p(A), q(B), A = B", "{p(A), q(A), r(different)}"),
          Case.of(
                  "a result that the guard computes from the bindings needs the history",
                  "p/1; q/1; r/1",
                  "r(X) \\ r(X) <=> true. p(X), q(Y) ==> compare(O, X, Y), R = f(O) | r(R).")
              .neverPlans("absorbed")
              .answers("p(A), q(B), A = B", "{p(A), q(A), r(f(<))}"),
          Case.of(
                  "a result with a fresh variable needs the history",
                  "p/2; q/1; r/1",
                  """
                  r(X) \\ r(X) <=> true. p(X, Y), q(X) ==> Y \\== stop | fresh(Z), r(Z).
                  r(Z) ==> var(Z) | Z = 0, note(made).
                  """)
              .neverPlans("absorbed")
              .answers("p(1, Y), q(1), Y = 2", "made {p(1, 2), q(1), r(0)}"),
          Case.of(
                  "ages stand in for the history of constraints that never wake",
                  "a(long n); b(long n)",
                  "a(N) ==> b(N). a(N), b(N) ==> note(N).")
              .plans("partner1.id < self.id")
              .neverPlans("history")
              .answers("a(1)", "1 {a(1), b(1)}"),
          Case.of(
                  "ages do not decide with a passive head",
                  "a(long n); b(long n)",
                  "a(N) ==> b(N). a(N), b(N) # passive ==> note(N).")
              .plans("history record")
              .neverPlans("\\.id <")
              .answers("a(1)", "1 {a(1), b(1)}"),
          Case.of(
                  "ages do not decide with absent",
                  "a/0; b/0; block/0; unblock/0",
                  "a, b, absent(block) ==> note(fired). unblock, block <=> true.")
              .plans("history record")
              .neverPlans("\\.id <")
              .answers("block, a, b, unblock", "fired {a, b}"),
          Case.of(
                  "ground constraints of a kind that can wake fire once",
                  "a/1; b/1",
                  "a(X) ==> b(X). a(X), b(X) ==> note(X).")
              .plans("history admit")
              .answers("a(1)", "1 {a(1), b(1)}"),
          Case.of(
                  "an older head that wakes fires with a younger ground one, and only once",
                  "a/2; b/1",
                  "a(X, Y), b(X) ==> Y \\== stop | note(X).")
              .plans("history admit")
              .neverPlans("\\.id <")
              .answers("a(X, Y), b(1), X = 1, Y = 2", "1 {a(1, 2), b(1)}"));

  private WakingCases() {}
}
