package org.chr4j.processor.optimise;

import java.util.List;

/** What follows from how many constraints there may be: races, ranges, ties and the advice. */
final class EstimateCases {
  private static final String TRIANGLE = "a(long x, long y); b(long y, long z); c(long z, long x)";
  private static final String TWO = "a(long n); b(long m)";
  private static final String RACE = "has fewer candidates";
  private static final String MARK = "scanning all \\(! ";

  static final List<Case> ALL =
      List.of(
          Case.of(
                  "two orders that may each be long are raced",
                  TRIANGLE,
                  "a(X, Y), b(Y, Z), c(Z, X) ==> note(Z).")
              .plans("in b/2 by y = Y;.*?" + RACE + " in this order:; for partner1 in c/2 by x = X")
              .answers(
                  "b(2, 3), b(2, 4), c(3, 1), a(1, 2)", "3 {a(1, 2), b(2, 3), b(2, 4), c(3, 1)}"),
          Case.of(
                  "partners whose arguments are all known need no race",
                  TRIANGLE,
                  "a(X, Y), b(X, Y), c(X, Y) ==> note(X).")
              .neverPlans(RACE)
              .answers("b(1, 2), c(1, 2), a(1, 2)", "1 {a(1, 2), b(1, 2), c(1, 2)}"),
          Case.of(
                  "a bound on a difference is a range",
                  TWO,
                  "a(N), b(M) ==> M > N, M - N < 3 | note(M).")
              .plans("in b/1, up m >= [^;]* <= ")
              .neverPlans(MARK)
              .answers("b(1), b(3), b(4), a(1)", "3 {a(1), b(1), b(3), b(4)}"),
          Case.of(
                  "a bound behind a test that can throw is no range, and its loop is marked",
                  TWO,
                  "r @ a(N), b(M) ==> 4 // M > 0, M > N | note(M).")
              .plans("in b/1, " + MARK + "for an index, share m with an earlier head")
              .answers("b(0), a(5)", "error in r"),
          Case.of(
                  "a loop over requests that go at once is not marked",
                  TWO,
                  "a(_), b(M) ==> note(M). a(_) <=> true.")
              .plans("in b/1, " + MARK)
              .neverPlans("in a/1, " + MARK)
              .answers("b(2), a(1)", "2 {b(2)}"),
          Case.of(
                  "a loop over a store that a rule keeps single is not marked",
                  TWO,
                  "a(_) \\ a(_) <=> true. a(N), b(_) ==> note(N).")
              .plans("in a/1, scanning all;")
              .neverPlans("in a/1, " + MARK)
              .answers("a(1), a(2), b(0)", "1 {a(1), b(0)}"),
          Case.of(
                  "the first of the tied speaks for all",
                  "best(long k, long v)",
                  "best(K, A) \\ best(K, B) <=> A > B | true.")
              .plans("or; leave the loop of partner1")
              .answers(
                  "best(1, 2), best(1, 2), best(1, 1), best(1, 3), best(1, 3)",
                  "{best(1, 3), best(1, 3)}"),
          Case.of(
                  "floats may be unordered and not tied",
                  "best(long k, double v)",
                  "best(K, A) \\ best(K, B) <=> A > B | true.")
              .neverPlans("leave the loop")
              .answers("best(1, 2.0), best(1, 2.0), best(1, 3.0)", "{best(1, 3.0)}"),
          Case.of(
                  "a result that a better one absorbs needs no history",
                  "a/1; b(long n); best(long n)",
                  "best(A) \\ best(B) <=> A =< B | true. a(X), b(N) ==> nonvar(X), M is N + 1 | best(M).")
              .plans("history absorbed")
              .answers("b(3), b(1), a(X), X = f(Y), Y = 1", "{a(f(1)), b(3), b(1), best(2)}"),
          Case.of(
                  "a result that ties with itself needs its history",
                  "a/1; b(long n); best(long n)",
                  "best(A) \\ best(B) <=> A < B | true. a(X), b(N) ==> nonvar(X) | best(N).")
              .neverPlans("history absorbed")
              .answers("b(1), a(X), X = f(Y), Y = 1", "{a(f(1)), b(1), best(1)}"),
          Case.of(
                  "a value that the guard reads from a term may differ the next time",
                  "a/1; b/1; set/1",
                  "set(X) \\ set(X) <=> true. a(X), b(_) ==> (var(X) -> M = 1 ; M = 2) | set(M).")
              .neverPlans("history absorbed")
              .answers("b(0), a(X), X = 1", "{a(1), b(0), set(1)}"),
          Case.of(
                  "a binding that wakes nothing else interrupts no occurrence",
                  "c(long n, Term x)",
                  "c(N, X) ==> X = N. c(N, _) ==> note(N).")
              .plans("rule2, head 1, on [^;]*; (?!history)")
              .answers("c(1, X)", "1 {c(1, 1)}"),
          Case.of(
                  "a binding that wakes another constraint does interrupt",
                  "c(long n, Term x); w/1",
                  "c(N, X) ==> X = N. c(N, _) ==> note(N). w(1) <=> note(w).")
              .answers("c(1, X), w(Y), c(1, Y)", "1 w 1 {c(1, 1), c(1, 1)}"));

  private EstimateCases() {}
}
