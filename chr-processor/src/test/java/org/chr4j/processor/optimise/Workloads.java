package org.chr4j.processor.optimise;

import java.util.List;

/** Programs for stores that are large enough for lazy indexes, trees and races to come into use. */
final class Workloads {
  private static final String PATHS =
      """
      path(X, Y, A) \\ path(X, Y, B) <=> A =< B | true.
      edge(X, Y, D) ==> path(X, Y, D).
      path(X, Y, A), edge(Y, Z, B) ==> path(X, Z, A + B).
      """;

  private static final String GRAPH =
      "edge(int from, int to, long length); path(int from, int to, long length)";

  static final List<Workload> ALL =
      List.of(
          Workload.of(
                  "Bands",
                  "band(long i, long l, long h); item(long j, long v); sweep(long l, long h)",
                  """
                  sweep(L, H) \\ item(J, V) <=> L =< V, V < H | note(J), pause(J).
                  sweep(_, _) <=> true.
                  band(I, L, H), item(J, V) ==> L =< V, V < H | note(p(I, J)), pause(I + J),
                      (J > 0, (I + J) mod 9 =:= 0 -> item(0 - J, V + 1) ; true).
                  """,
                  "band(#, ?60, ?40)",
                  "item(#, ?60)",
                  "item(#, ?60)",
                  "sweep(?60, ?25)")
              .plans("up l <= V with h >=")
              .without("Indexes"),
          Workload.of(
                  "Windows",
                  "start(long i, int k, long at); stop(long j, int k, long at); drop(long at)",
                  """
                  drop(A), stop(_, 0, A) ==> note(A).
                  drop(A) \\ stop(_, _, A) <=> true.
                  drop(_) <=> true.
                  start(I, K, A), stop(J, K, B) ==> abs(A - B) < 4 | note(p(I, J)), pause(I + J),
                      (I mod 3 =:= 0 -> (drop(B), fail ; true) ; true).
                  """,
                  "start(#, ?2, ?50)",
                  "stop(#, ?2, ?50)",
                  "drop(?50)")
              .plans("ordered index on at for each k"),
          Workload.of(
                  "Floats",
                  "band(long i, double l, double h); item(long j, double v)",
                  "band(I, L, H), item(J, V) ==> L =< V, V =< H | note(p(I, J)), pause(I + J).",
                  "band(#, -?9.5, -?9.0)",
                  "band(#, -?2.0, ?2.0)",
                  "item(#, -?9.0)",
                  "item(#, ?9.0)")
              .plans("ordered index on of\\(v\\)"),
          Workload.of(
                  "Untyped",
                  "band/3; item/2; drop/0",
                  """
                  drop \\ item(_, V) <=> \\+ integer(V) | true.
                  drop <=> true.
                  band(I, L, H), item(J, V) ==> L =< V, V < H | note(p(I, J)), pause(I + J).
                  """,
                  "band(#, ?40, ?40)",
                  "item(#, ?40)",
                  "item(#, ?40)",
                  "item(#, ?40.5)",
                  "item(#, V?30)",
                  "V?30 = ?40",
                  "drop")
              .plans("ordered index on of\\(arg2\\)")
              .without("Watches"),
          Workload.of(
                  "Triangles",
                  "a(long x, long y); b(long y, long z); c(long z, long x); drop(long y)",
                  """
                  drop(Y) \\ b(Y, _) <=> true.
                  drop(_) <=> true.
                  a(X, Y), b(Y, Z), c(Z, X) ==> note(t(X, Y, Z)), pause(X + Y + Z).
                  """,
                  "a(?9, ?9)",
                  "b(0, ?20)",
                  "b(?9, ?9)",
                  "c(?20, 1)",
                  "c(?9, ?9)",
                  "a(?2, ?2)",
                  "drop(?30)")
              .plans("has fewer candidates")
              .without("Rivals", "Races", "Ages"),
          Workload.of(
                  "Remainders",
                  "item(long i, long x); ask(long q, long r); take(long r)",
                  """
                  ask(Q, R), item(I, X) ==> 100 // (X + 1) =:= R + 1 | note(p(Q, I)), pause(I),
                      item(I, 1000).
                  ask(_, _) <=> true.
                  take(R) \\ item(I, X) <=> X mod 40 =:= R | note(I), pause(I).
                  take(_) <=> true.
                  """,
                  "item(#, ?90), item(#, ?90)",
                  "ask(#, ?9)",
                  "take(?40)")
              .plans("once there are many"),
          Workload.of(
                  "Largest",
                  "c(long k, long x); drop(long k, long x)",
                  """
                  drop(K, X), c(K, X) <=> true.
                  drop(_, _) <=> true.
                  c(K, X), absent(c(K, Y) | Y > X) ==> note(p(K, X)), pause(X).
                  """,
                  "c(?2, ?20)",
                  "c(?2, ?20), drop(?2, 19), drop(?2, 18), drop(?2, 1?9)")
              .plans("down x")
              .without("Extremes"),
          Workload.of(
                  "UntypedSmallest",
                  "c/1; drop/1",
                  """
                  drop(X), c(X) <=> true.
                  drop(_) <=> true.
                  c(X), absent(c(Y) | Y < X) ==> note(X), pause(0).
                  """,
                  "c(?30), c(?30)",
                  "c(?30), drop(?4), drop(?9)",
                  "c(2.5), drop(?3), c(?4), drop(2.5)")
              .plans("if it is in order"),
          Workload.of(
                  "Queue",
                  "job(long p); run(long below)",
                  """
                  run(L) \\ job(P), absent(job(Q) | Q < P) <=> P < L | note(P), pause(P).
                  run(_) <=> true.
                  """,
                  "job(?60), job(?60)",
                  "job(?60)",
                  "run(?20)")
              .plans("if it is in order"),
          Workload.of(
                  "Locks",
                  "job(long i, long k); lock(long k); unlock(long k)",
                  """
                  unlock(K), lock(K) <=> true.
                  unlock(_) <=> true.
                  job(I, K), absent(lock(K)) ==> note(I), pause(I).
                  """,
                  "job(#, ?3)",
                  "lock(?3)",
                  "unlock(?3), unlock(?3)")
              .plans("leave the loop")
              .without("Absences", "UnusedValues"),
          Workload.of(
                  "Links",
                  "a(long n); b(long n); link(long from, long to, long unused)",
                  "a(N), b(M), link(N, M, _) ==> N < M | note(p(N, M)), pause(N + M).",
                  "a(?9)",
                  "b(?9)",
                  "link(?9, ?9, #)")
              .without("JoinOrder", "Hoisting"),
          Workload.of(
                  "Counters",
                  "count(String name, long n); add(String name, long n)",
                  """
                  add(K, D), count(K, N) <=> count(K, N + D).
                  add(K, D) <=> count(K, D).
                  """,
                  "add(\"k?30\", ?9)")
              .without("Updates"),
          Workload.of(
                  "Closure",
                  "p/2",
                  "p(X, Y) \\ p(X, Y) <=> true. p(X, Y), p(Y, Z) ==> p(X, Z).",
                  "p(?4, 1?9)",
                  "p(V?6, 1?9)",
                  "p(?4, V?6)",
                  "V?6 = ?4")
              .without("Repeats"),
          Workload.of("Paths", GRAPH, PATHS, "edge(?9, ?9, 1?9)")
              .without("Eviction", "BareActivation"),
          Workload.of("LabelledPaths", GRAPH, PATHS, "edge(?9, ?9, 1?9)")
              .inAdaptiveMode()
              .without("Screening", "Relaxations", "Forgetting"),
          Workload.of(
                  "LabelledBands",
                  "band(long l, long h); item(long v); hit(long l, long v); cut(long l, long h)",
                  """
                  cut(L, H) \\ hit(_, V) <=> L =< V, V < H | true.
                  band(L, H), item(V) ==> L =< V, V < H | hit(L, V).
                  """,
                  "band(?60, ?30)",
                  "item(?60)",
                  "item(?60)",
                  "cut(?60, ?15)")
              .inAdaptiveMode()
              .plans("ordered index on v"),
          Workload.of(
                  "Best",
                  "best(long k, long v)",
                  "best(K, A) \\ best(K, B) <=> \\+ A =< B | true.",
                  "best(?30, ?3)")
              .without("Normalise", "Ties"),
          Workload.of(
                  "Sieve",
                  "prime(long n); upto(long n)",
                  """
                  prime(I) \\ prime(J) <=> J mod I =:= 0 | true.
                  upto(N) <=> N > 1 | prime(N), upto(N - 1).
                  upto(_) <=> true.
                  """,
                  "prime(1?99), prime(2?99)",
                  "upto(?20)")
              .without("Liveness", "Rows", "Reciprocals", "TailLoops", "LeanStores"),
          Workload.of(
                  "Accounts",
                  "sum(long k, long v); op(long code, long k); check(long v)",
                  """
                  sum(K, A), sum(K, B) <=> sum(K, A + B).
                  op(0, K) <=> sum(K, 1).
                  op(1, K) <=> sum(K, 5).
                  op(2, K), sum(K, V) <=> sum(K, 2 * V).
                  op(3, K) <=> check(K).
                  op(_, _) <=> true.
                  check(V) <=> V < 25.
                  """,
                  "op(?5, ?30)")
              .without("Dispatch", "TestsFirst"),
          Workload.of(
                  "Sums",
                  "ask(long n); total(long n, Term out); seen(long n, Term x)",
                  """
                  ask(N) <=> fresh(S), total(N, S), note(S).
                  total(0, S) <=> S = 0.
                  total(N, S) <=> fresh(T), total(N - 1, T), S is T + N.
                  seen(N, _) ==> note(N).
                  seen(N, 1) <=> note(one(N)).
                  """,
                  "ask(?300)",
                  "seen(#, V?20)",
                  "V?20 = ?3")
              .without("ReturnValues", "IdleWakeUps"));

  private Workloads() {}
}
