package org.chr4j.processor.optimise;

import java.util.List;

/** Which constraints are kept as rows of a table, and divisions that become multiplications. */
final class RowCases {
  private static final String SHORTER = "d(K, A) \\ d(K, B) <=> A %s B | true. ";
  private static final String SPREAD = "d(K, A), e(K, N) ==> d(N, A + 1).";

  static final List<Case> ALL =
      List.of(
          Case.of(
                  "integers with one index are rows, and several may share a key",
                  "take(int key); item(long value, int key)",
                  "take(K), item(V, K) <=> note(V). take(_) <=> note(none).")
              .plans("item/2: [^:]*kept as keyed rows")
              .answers(
                  "item(1, 7), item(2, -7), item(3, 7), (take(7), take(7), fail ; take(7))",
                  "3 1 3 {item(1, 7), item(2, -7)}"),
          Case.of(
                  "a double is no cell of a row",
                  "take(int key); item(double value, int key)",
                  "take(K), item(V, K) <=> note(V). take(_) <=> true.")
              .neverPlans("kept as")
              .answers("item(0.5, 7), take(7)", "0.5 {}"),
          Case.of(
                  "a second index needs nodes",
                  "left(long n); right(long n); pair(long a, long b)",
                  """
                  left(A), pair(A, _) <=> true. right(B), pair(_, B) <=> true.
                  left(_) <=> true. right(_) <=> true.
                  """)
              .neverPlans("kept as")
              .answers("pair(1, 2), pair(3, 4), pair(5, 6), left(1), right(6)", "{pair(3, 4)}"),
          Case.of(
                  "a loop that runs a body stands on a row only by a unique key",
                  "d(long key, long value); e(long from, long to)",
                  SHORTER.formatted("=<") + SPREAD)
              .plans("d/2: [^:]*kept as unique rows")
              .neverPlans("e/2: [^:]*kept as")
              .answers(
                  "e(1, 2), e(2, 1), d(2, 5), d(1, 0), e(2, 3)",
                  "{d(1, 0), d(2, 1), d(3, 2), e(1, 2), e(2, 1), e(2, 3)}"),
          Case.of(
                  "a strict comparison leaves ties, so the key is not unique",
                  "d(long key, long value); e(long from, long to)",
                  SHORTER.formatted("<") + SPREAD)
              .neverPlans("kept as")
              .answers(
                  "d(1, 0), d(1, 0), e(1, 2)", "{d(1, 0), d(1, 0), d(2, 1), d(2, 1), e(1, 2)}"),
          Case.of(
                  "a key is not unique while an earlier rule runs its body",
                  "d(long key, long value)",
                  "d(K, A) ==> A > 0 | d(K, A - 1). " + SHORTER.formatted("=<"))
              .neverPlans("kept as")
              .answers("d(1, 2)", "{d(1, 0)}"),
          Case.of(
                  "a comparison of different arguments does not make a key unique",
                  "d(long key, long a, long b)",
                  "d(K, A, _) \\ d(K, _, B) <=> A =< B | true. d(_, A, _) ==> note(A).")
              .neverPlans("kept as")
              .answers("d(1, 5, 0), d(1, 6, 0)", "5 6 {d(1, 5, 0), d(1, 6, 0)}"),
          Case.of(
                  "a row that its own body replaces tries no more rules",
                  "d(long key, long value)",
                  SHORTER.formatted("=<") + "d(K, 1) ==> d(K, 0). d(_, A) ==> note(A).")
              .plans("kept as unique rows")
              .answers("d(1, 1)", "0 {d(1, 0)}"),
          Case.of(
                  "scanned integers are listed, and a shared divisor is inverted once",
                  "p(long n)",
                  "p(I) \\ p(J) <=> J mod I =:= 0 | true.")
              .plans("kept as listed rows", "let reciprocal = reciprocal\\(I\\); for ")
              .answers(
                  "p(9), p(-4), p(6), p(8589934592), p(7), (p(3), p(2), fail ; p(2))",
                  "{p(9), p(7), p(2)}"),
          Case.of(
                  "a shared divisor of zero is no error without a partner",
                  "p(long n); q(long n)",
                  "r @ q(I) \\ p(J) # passive <=> J // I > 0 | true.")
              .plans("reciprocal")
              .answers("q(0), p(1)", "{p(1), q(0)}"),
          Case.of(
                  "a divisor that changes with the partner is not inverted",
                  "p(long n); q(long n)",
                  "q(J) \\ p(I) # passive <=> J rem I =:= 0 | true.")
              .neverPlans("reciprocal")
              .answers("p(2), p(3), q(4)", "{p(3), q(4)}"),
          Case.of(
                  "a scan that runs a body needs nodes",
                  "p(long n); q(long n)",
                  "q(_) \\ p(N) # passive <=> N > 0 | p(N - 1).")
              .neverPlans("; p/1: [^:]*kept as", "^[^:]*p/1: [^:]*kept as")
              .answers("p(1), p(2), q(0)", "{p(1), p(0), q(0)}"));

  private RowCases() {}
}
