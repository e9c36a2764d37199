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
