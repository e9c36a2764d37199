package org.chr4j.processor.optimise;

import java.util.List;

/** Join order, hoisted guards, solved keys and shared indexes. */
final class JoinCases {
  private static final String THREE = "a(long n); b(long n); c(long n)";

  static final List<Case> ALL =
      List.of(
          Case.of(
                  "a partner with a known key is looked up first",
                  "a(long n); b(long n); link(long from, long to)",
                  "a(N), b(M), link(N, M) ==> note(M).")
              .plans("head 1, on \\(N\\); for partner1 in link/2 by from = N;.*? in b/1 by n = M")
              .answers("b(2), b(3), link(1, 2), a(1)", "2 {a(1), b(2), b(3), link(1, 2)}"),
          Case.of(
                  "partners that cost the same keep their order, and differ",
                  "a(long n); b(long n)",
                  "a(_), b(N), b(M) ==> note(N - M).")
              .plans("let N = partner1.n; for partner2 in b/1")
              .answers("b(1), a(0)", "{a(0), b(1)}"),
          Case.of(
                  "a term and an object that share a variable match in either order",
                  "t/1; c(Object x); go/0",
                  "go <=> t(f(1)), c(1), c(2), t(f(2)). t(f(X)), c(X) ==> note(X.getClass().getSimpleName()).")
              .answers("go", "\"Integer\" \"Integer\" {t(f(1)), t(f(2)), c(1), c(2)}"),
          Case.of(
                  "removing a term unblocks the number that it stood for",
                  "t/1; c(Number x); go/0; drop/0",
                  "go <=> t(1), c(1), drop. drop, t(_) <=> true. c(X), absent(t(X)) <=> note(X).")
              .answers("go", "1 {}"),
          Case.of(
                  "an outer loop that is resumed goes on with the rest of its partners",
                  "go/0; a(long n); b(long n)",
                  "go, a(I), b(J) ==> note(I - J), (fail ; true).")
              .answers(
                  "a(1), a(2), b(3), b(4), go",
                  "-(2,4) -(2,3) -(1,4) -(1,3) {go, a(1), a(2), b(3), b(4)}"),
          Case.of(
                  "a function that a test protects is no key",
                  "a(long n); b(long n)",
                  "a(N), b(M) ==> M >= 0, newItem(M, \"x\").weight() =:= N | note(M).")
              .neverPlans("newItem[^;]*, once there are many"),
          Case.of(
                  "a guard moves out of the loops that it does not need",
                  THREE,
                  "a(N), b(M), c(_) ==> N < M | note(M).")
              .plans("test N < M; for partner2 in c/1")
              .answers("b(0), b(2), c(5), a(1)", "2 {a(1), b(0), b(2), c(5)}"),
          Case.of(
                  "a guard that can throw waits for the whole match",
                  THREE,
                  "a(N), b(_) ==> 4 // N > 1 | note(N).")
              .neverPlans("intDivide[^;]*; for")
              .answers("a(0)", "{a(0)}"),
          Case.of(
                  "no test overtakes one that can throw",
                  THREE,
                  "r @ a(N), b(M) ==> 4 // M > 1, N > 0 | note(N).")
              .neverPlans("test N > 0; for")
              .answers("b(0), a(0)", "error in r"),
          Case.of(
                  "a test that the body can turn false stays in the loop",
                  "a/1; b/0",
                  "a(X), b ==> var(X) | note(fired), X = 1.")
              .neverPlans("isNonvar\\(X\\); for")
              .answers("b, b, a(X)", "fired {a(1), b, b}"),
          Case.of(
                  "an equation is solved for either partner's key",
                  THREE,
                  "a(N), b(M) ==> M =:= N + 1 | note(N - M).")
              .plans("in b/1 by n = N \\+ 1", "in a/1 by n = M - 1")
              .answers("a(1), b(2), b(4), a(3)", "-(1,2) -(3,4) {a(1), a(3), b(2), b(4)}"),
          Case.of(
                  "an equation on terms is not solved, as 2.0 =:= 2",
                  "a/1; b/1",
                  "a(N), b(M) ==> M =:= N + 1 | note(M).")
              .neverPlans(" by \\w+ = ")
              .answers("b(2.0), a(1)", "2.0 {a(1), b(2.0)}"),
          Case.of(
                  "a key that wraps around matches nothing",
                  THREE,
                  "r @ a(N), b(M) ==> M =:= N + 1 | note(M).")
              .answers("b(-9223372036854775808), a(9223372036854775807)", "error in r"),
          Case.of(
                  "a key too wide for its argument matches nothing",
                  "a(long n); b(int n)",
                  "a(N), b(M) ==> M =:= N + 1 | note(M).")
              .answers("b(1), a(4294967296)", "{a(4294967296), b(1)}"),
          Case.of(
                  "an equation behind a test that can throw is not solved",
                  THREE,
                  "r @ a(N), b(M) ==> 4 // M > 0, M =:= N + 1 | note(M).")
              .neverPlans(" by \\w+ = ")
              .answers("b(0), a(5)", "error in r"),
          Case.of(
                  "a look-up with a further constant shares an index",
                  "a(long n); b(long n); e(long from, long to)",
                  "a(N), e(N, 0) ==> note(zero). b(N), e(N, M) ==> note(M).")
              .plans("e/2: [^;]*; index on from; never")
              .answers("e(1, 0), e(1, 1), a(1)", "zero {a(1), e(1, 0), e(1, 1)}"),
          Case.of(
                  "look-ups by different arguments share none",
                  "a(long n); b(long n); e(long from, long to)",
                  "a(N), e(N, M) ==> note(M). b(M), e(N, M) ==> note(N).")
              .plans("index on from;", "index on to;")
              .answers("e(1, 2), a(1), b(2)", "2 1 {a(1), b(2), e(1, 2)}"),
          Case.of(
                  "a guessed key that does not hold loses no partner",
                  "a(long n, long m); e(long key, long value)",
                  "e(K, V) \\ e(K, W) <=> V < K | note(W). a(K, V), e(K, V) ==> note(V).")
              .answers("e(1, 5), e(1, 6), a(1, 5)", "5 {a(1, 5), e(1, 5), e(1, 6)}"));

  private JoinCases() {}
}
