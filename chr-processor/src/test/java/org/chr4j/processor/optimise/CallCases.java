package org.chr4j.processor.optimise;

import java.util.List;

/** Switches among occurrences, tail calls that become loops, and calls that cannot unwind. */
final class CallCases {
  static final List<Case> ALL =
      List.of(
          Case.of(
                  "rules that differ in a constant are chosen by a switch, in their order",
                  "op(Term code)",
                  """
                  op(a) <=> note(a). op(f(1)) <=> note(one). op(2) <=> note(two).
                  op(f(_)) <=> note(any). op(b) <=> note(b).
                  """)
              .plans("switch on code among 5")
              .answers("op(f(1)), op(f(2)), op(X), op(c), op(2), X = b", "one any two b {op(c)}"),
          Case.of(
                  "constants with the same hash are told apart",
                  "op(String code)",
                  """
                  op("Aa") <=> note(1). op("BB") <=> note(2). op("c") <=> note(3).
                  op("d") <=> note(4). op("e") <=> note(5).
                  """)
              .plans("switch on code")
              .answers("op(\"BB\"), op(\"Aa\")", "2 1 {}"),
          Case.of(
                  "a switch does not span a rule for any value",
                  "op(long code)",
                  """
                  op(1) <=> note(1). op(2) <=> note(2). op(N) <=> N > 2 | note(big).
                  op(3) <=> note(3). op(0) <=> note(0).
                  """)
              .neverPlans("switch")
              .answers("op(3), op(0)", "big 0 {}"),
          Case.of(
                  "a switch does not span bodies that can bind its argument",
                  "op/1",
                  """
                  op(1) ==> note(1). op(X) ==> var(X) | X = 3. op(2) ==> note(2).
                  op(3) ==> note(3). op(4) ==> note(4). op(5) ==> note(5).
                  """)
              .neverPlans("switch")
              .answers("op(X)", "3 {op(3)}"),
          Case.of(
                  "a tail call of the removed constraint is a loop",
                  "swap(long n, long a, long b)",
                  "swap(N, A, B) <=> N > 0 | swap(N - 1, B, A).")
              .plans("loop with")
              .answers("swap(100001, 1, 2)", "{swap(0, 2, 1)}"),
          Case.of(
                  "a call with work after it is no loop",
                  "down(long n)",
                  "down(N) <=> N > 0 | down(N - 1), note(N).")
              .neverPlans("loop with")
              .answers("down(3)", "1 2 3 {down(0)}"),
          Case.of(
                  "a tail call from a kept constraint is no loop",
                  "down(long n)",
                  "down(N) ==> N > 0 | down(N - 1). down(N) <=> note(N).")
              .neverPlans("loop with")
              .answers("down(2)", "0 1 2 {}"),
          Case.of(
                  "a loop in a choice is tried again on backtracking",
                  "down(long n)",
                  "down(0) <=> fail. down(N) <=> (down(N - 1) ; note(N), N > 1).")
              .plans("loop with")
              .answers("down(3)", "1 2 {}"),
          Case.of(
                  "an output that is always bound is returned",
                  "go/0; twice(long n, Term result)",
                  "go <=> fresh(R), twice(2, R), note(R). twice(N, R) <=> R is 2 * N.")
              .plans("let R = result")
              .answers("go", "4 {}"),
          Case.of(
                  "an output that one rule leaves unbound stays a variable",
                  "go/0; twice(long n, Term result)",
                  """
                  go <=> fresh(R), twice(0, R), var(R), note(open).
                  twice(0, _) <=> true. twice(N, R) <=> R is 2 * N.
                  """)
              .neverPlans("let R = result")
              .answers("go", "open {}"),
          Case.of(
                  "a call that runs no other rules does not cut the body",
                  "go/0; min(long n)",
                  "go <=> min(2), min(1), note(done). min(N) \\ min(M) <=> N =< M | true.")
              .plans("tell min/1 \\(2\\); tell min/1 \\(1\\); effect")
              .answers("go", "done {min(1)}"),
          Case.of(
                  "a call whose rules can fail still stops the body",
                  "go/0; positive(long n)",
                  "go <=> positive(0), note(wrong). positive(N) <=> N > 0.")
              .answers("(go ; positive(1))", "{}"),
          Case.of(
                  "a body that only tests runs before its heads are removed",
                  "apart/2; gap(long n)",
                  "gap(N), apart(X, Y) <=> nonvar(X), nonvar(Y) | abs(X - Y) >= N.")
              .plans("removing partner1, self if the body succeeds")
              .answers("gap(2), apart(1, Y), gap(2), (Y = 2 ; Y = 3)", "{gap(2)}"),
          Case.of(
                  "a body that tests and then tells finds its heads removed",
                  "check(long n); look/0",
                  "check(N) \\ look <=> note(N). check(N) ==> look. check(N) <=> N > 0, look.")
              .neverPlans("if the body succeeds")
              .answers("check(1)", "1 {look}"),
          Case.of(
                  "a call that can choose cuts the body, so that the rest runs again",
                  "go/0; pick/0",
                  "go <=> pick, note(after). pick <=> (note(1) ; note(2)).")
              .plans("tell pick/0 \\(\\), then part 1")
              .answers("(go, fail ; true)", "1 after 2 after {}"));

  private CallCases() {}
}
