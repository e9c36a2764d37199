package org.chr4j.processor.optimise;

import java.util.List;

/** Negated heads that are hoisted, or that end a sorted loop. */
final class AbsenceCases {
  private static final String JOBS = "go/0; job(long n); lock(long n)";
  private static final String PAIRS = "go/0; c(long x, long y)";
  private static final String STOPS = "leave the loop of \\w+ if it is in order";

  static final List<Case> ALL =
      List.of(
          Case.of(
                  "an absence is tested outside the loop that it does not depend on",
                  JOBS,
                  "go \\ job(N), absent(lock(_)) <=> note(N).")
              .plans("head 1, on \\(\\); none; for \\w+ in lock/1[^;]*; for partner1 in job/1")
              .answers("job(1), lock(0), go", "{go, job(1), lock(0)}"),
          Case.of(
                  "a body that blocks its own rule ends the loop",
                  JOBS,
                  "go \\ job(N), absent(lock(_)) <=> note(N), lock(N).")
              .plans("leave the loop of partner1")
              .answers("job(1), job(1), go", "1 {go, job(1), lock(1)}"),
          Case.of(
                  "an absence that depends on the loop stays in it",
                  JOBS,
                  "go \\ job(N), absent(lock(N)) <=> note(N).")
              .plans("head 1, on \\(\\); for partner1 in job/1")
              .answers("job(1), job(2), lock(2), go", "1 {go, job(2), lock(2)}"),
          Case.of(
                  "an absence that can throw waits for a whole match",
                  JOBS,
                  "go \\ job(N), absent(lock(M) | 4 // M > 1) <=> note(N).")
              .neverPlans("leave the loop")
              .answers("lock(0), go", "{go, lock(0)}"),
          Case.of(
                  "the last blocker to go frees the rule, and each time",
                  JOBS,
                  "go, lock(_) <=> true. job(N), absent(lock(_)) ==> note(N).")
              .answers(
                  "job(1), lock(0), lock(0), go, job(1), go, lock(0), go",
                  "1 1 1 1 1 {job(1), job(1)}"),
          Case.of(
                  "the smallest is found by going up",
                  PAIRS,
                  "go, c(X, _), absent(c(Y, _) | Y < X) <=> note(X).")
              .plans("for partner1 in c/2, up x;", STOPS)
              .answers("c(2, 0), c(1, 0), c(3, 0), go", "1 {c(2, 0), c(3, 0)}"),
          Case.of(
                  "the largest is found by going down",
                  PAIRS,
                  "go, c(X, _), absent(c(Y, _) | Y > X) <=> note(X).")
              .plans("for partner1 in c/2, down x;", STOPS)
              .answers("c(2, 0), c(3, 0), c(1, 0), go", "3 {c(2, 0), c(1, 0)}"),
          Case.of(
                  "a second comparison lets a later one be unblocked",
                  PAIRS,
                  "go, c(X, A), absent(c(Y, B) | Y < X, B < A) ==> X > 1 | note(X).")
              .neverPlans(STOPS)
              .answers("go, c(1, 5), c(2, 6), c(3, 4)", "3 {go, c(1, 5), c(2, 6), c(3, 4)}"),
          Case.of(
                  "a blocker that the loop has yet to visit does not block itself",
                  PAIRS,
                  "go, c(X, _), absent(c(_, B) | B < X) <=> note(X).")
              .answers(
                  "c(1, 9), c(2, 9), c(3, 9), c(4, 9), c(5, 9), c(6, 9), c(7, 9), c(8, 9), c(8, 9), c(9, 0), go",
                  "9 {c(1, 9), c(2, 9), c(3, 9), c(4, 9), c(5, 9), c(6, 9), c(7, 9), c(8, 9), c(8, 9)}"));

  private AbsenceCases() {}
}
