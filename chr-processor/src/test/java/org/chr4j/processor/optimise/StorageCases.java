package org.chr4j.processor.optimise;

import java.util.List;

/** Late storage, constraints that are never stored, and occurrences that are left out. */
final class StorageCases {
  static final List<Case> ALL =
      List.of(
          Case.of(
                  "storage waits while no body can see the constraint",
                  "a(long n); b(long n)",
                  "a(0) <=> true. a(N) \\ b(N) <=> note(N).")
              .plans("a/1: stored after 2 of 2")
              .answers("b(1), b(1), a(0), a(1)", "1 1 {a(1)}"),
          Case.of(
                  "storage comes before a body that looks for the constraint",
                  "a/0; b/0; probe/0",
                  "a \\ b <=> probe. probe, a # passive <=> note(seen).")
              .plans("a/0: stored at once")
              .answers("b, a", "seen {}"),
          Case.of(
                  "storage comes before a binding that wakes the constraint",
                  "a/1; b/0",
                  "a(1) <=> note(woken). a(X) \\ b <=> X = 1, note(bound).")
              .plans("a/1: stored after 1 of 2")
              .answers("b, a(X)", "woken bound {}"),
          Case.of(
                  "a constraint that is always removed is never stored, nor a partner",
                  "ask(long n); fact(long n)",
                  "r @ fact(N) \\ ask(N) <=> note(yes). ask(_) <=> note(no).")
              .plans("ask/1: never stored", "rule r, head 1 is left out: ask/1 is never stored")
              .answers("ask(1), fact(1), ask(1)", "no yes {fact(1)}"),
          Case.of(
                  "a constraint that is removed only after a propagation is stored",
                  "a/0; b/0",
                  "a ==> b. b, a ==> note(met). a <=> true.")
              .neverPlans("never stored")
              .answers("a", "met {b}"),
          Case.of(
                  "a repeated variable lets some constraints stay",
                  "a/2",
                  "a(X, X) <=> true. a(_, _) ==> note(kept).")
              .neverPlans("never stored", "left out")
              .answers("a(1, 1), a(1, 2)", "kept {a(1, 2)}"),
          Case.of(
                  "an occurrence behind a more general removal is left out",
                  "a/1; b/0",
                  "first @ a(f(_)) <=> note(first). second @ a(f(g(_))), b <=> note(second).")
              .plans("rule second, head 1 is left out: rule first always removes a/1 first")
              .answers("b, a(f(g(1)))", "first {b}"),
          Case.of(
                  "a guarded or passive removal hides nothing",
                  "a/1",
                  "a(X) <=> nonvar(X) | true. a(_) # passive <=> true. last @ a(_) <=> note(last).")
              .neverPlans("rule last, head 1 is left out")
              .answers("a(X)", "last {}"),
          Case.of(
                  "a partner that is put back is updated in place, and becomes the newest",
                  "inc(Term key); reg(Term key, long value)",
                  "inc(K), reg(K, V) <=> reg(K, V + 1). inc(_) <=> true.")
              .plans("in place to")
              .answers("reg(1, 0), reg(2, 0), (inc(2), fail ; inc(1))", "{reg(2, 0), reg(1, 1)}"),
          Case.of(
                  "a partner that a history knows is put back as a new constraint",
                  "inc(long key); reg(long key, long value); show/1",
                  """
                  inc(K), reg(K, V) <=> reg(K, V + 1). inc(_) <=> true.
                  show(_), reg(_, V) # passive ==> note(V).
                  """)
              .neverPlans("in place to")
              .answers("reg(1, 0), show(X), inc(1), X = a", "0 1 {reg(1, 1), show(a)}"),
          Case.of("a false guard leaves its rule out", "a/0", "a <=> fail | note(fired).")
              .plans("its guard is always false")
              .answers("a", "{a}"),
          Case.of(
                  "a false guard still runs what can throw before it",
                  "a(long n)",
                  "r @ a(N) <=> 1 // N > 0, fail | true.")
              .neverPlans("left out")
              .answers("a(0)", "error in r"),
          Case.of(
                  "the mirror image of a removed head is left out",
                  "leq/2",
                  "r @ leq(X, Y), leq(Y, X) <=> note(X - Y).")
              .plans("rule r, head 2 is left out: head 1 matches the same")
              .answers("leq(1, 2), leq(2, 1)", "-(2,1) {}"),
          Case.of(
                  "a guard that tells the heads apart keeps both",
                  "min(long n)",
                  "min(N) \\ min(M) <=> N < M | true.")
              .neverPlans("left out")
              .answers("min(2), min(1), min(3)", "{min(1)}"),
          Case.of(
                  "a guard that holds one way round or the other needs one look-up",
                  "min(String key, long n)",
                  "r @ min(K, N) \\ min(K, M) <=> N =< M | true.")
              .plans("evict partner1", "rule r, head 1 is left out: head 2 does its work")
              .neverPlans("!= self")
              .answers(
                  "min(\"Aa\", 2), min(\"BB\", 2), min(\"Aa\", 1), min(\"Aa\", 3)",
                  "{min(\"BB\", 2), min(\"Aa\", 1)}"),
          Case.of(
                  "a NaN neither wins nor loses",
                  "min(double n); go/0",
                  "go <=> min(2.0), min(Double.NaN), min(2.0), min(1.0), min(1.0), min(3.0). min(N) \\ min(M) <=> N =< M | true.")
              .plans("evict partner1")
              .answers("go", "{min(1.5NaN), min(1.0)}"),
          Case.of(
                  "a newcomer that loses evicts nobody, though a binding has just made rivals",
                  "min(Term key, long n); go/1; peek/1",
                  """
  go(a) <=> min(a, 5), peek(a).
  min(K, N) \\ min(K, M) <=> N =< M | true.
  min(K, 9) \\ peek(K) <=> note(seen).
  """)
              .plans("evict partner1")
              .answers("go(X), min(X, 1), min(a, 9), X = a", "seen {min(a, 1)}"),
          Case.of(
                  "a difference that overflows is an error, though it only compares",
                  "min(long n)",
                  "r @ min(N) \\ min(M) <=> N - M =< 0 | true.")
              .plans("evict partner1")
              .answers("min(9223372036854775807), min(-2)", "error in r"),
          Case.of(
                  "a difference is computed anew for the rivals that a binding has made",
                  "min(Term key, long n)",
                  "min(K, N) \\ min(K, M) <=> N - M =< 0 | true.")
              .plans("evict partner1")
              .answers("min(X, 1), min(a, 9), X = a, min(a, 0)", "{min(a, 0)}"),
          Case.of(
                  "a body keeps the two occurrences apart",
                  "min(long n)",
                  "min(N) \\ min(M) <=> N =< M | note(N - M).")
              .neverPlans("evict")
              .answers("min(2), min(1), min(3)", "-(1,2) -(1,3) {min(1)}"),
          Case.of(
                  "a woken constraint is in the store, and must not be its own partner",
                  "a/1",
                  "a(X) \\ a(X) <=> true.")
              .plans("partner1 != self")
              .answers("a(X), X = 1", "{a(1)}"),
          Case.of("kept heads are no mirror images", "a(long n)", "a(N), a(M) ==> note(N - M).")
              .neverPlans("left out")
              .answers("a(1), a(2)", "-(2,1) -(1,2) {a(1), a(2)}"),
          Case.of(
                  "a passive head is no mirror image",
                  "a(long n)",
                  "r @ a(N) # passive, a(M) <=> note(N - M).")
              .neverPlans("head 2 is left out")
              .answers("a(1), a(2)", "-(1,2) {}"));

  private StorageCases() {}
}
