package org.chr4j.processor.optimise;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.runtime.store.Chains;

/** A range may lose the overflow of a partner that it skips, but no other error of arithmetic. */
final class RangeErrorCases {
  static final List<Case> ALL =
      List.of(
          Case.of(
                  "a later bound does not hide the difference of two infinities",
                  "a(double x); b(double y)",
                  "r @ a(X), b(Y) ==> Y - X < 5, Y < 3 | note(Y).")
              .plans("ordered index on")
              .answers(many("b(1%d.0)") + ", b(1.0Inf), a(1.0Inf)", "error in r"),
          Case.of(
                  "nor if the partner is subtracted",
                  "a(double x); b(double y)",
                  "r @ a(X), b(Y) ==> X - Y < 5, Y > 30 | note(Y).")
              .plans("ordered index on")
              .answers(many("b(1%d.0)") + ", b(-1.0Inf), a(-1.0Inf)", "error in r"),
          Case.of(
                  "no bound is taken from behind a difference that the range has no room for",
                  "a(double x, double y, double z); b(double u, double v)",
                  "r @ a(X, Y, Z), b(U, V) ==> U > X, V > Y, V - Z < 5, U < 3 | note(U).")
              .plans("ordered index on")
              .answers(many("b(1%d.0, 1.0)") + ", a(0.0, 0.0, 1.5NaN)", "error in r"),
          Case.of(
                  "nor from behind a comparison of a key with a term",
                  "a(long k, Term t, long x); b(long m, long u)",
                  "r @ a(K, T, X), b(M, U) ==> M =:= K + 1, M < T, U < X | note(U).")
              .answers(many("b(1, 1%d)") + ", a(0, text, 0)", "error in r"));

  private RangeErrorCases() {}

  /** Returns enough constraints for an ordered index to be built. */
  private static String many(String format) {
    return IntStream.rangeClosed(0, Chains.FEW)
        .mapToObj(format::formatted)
        .collect(Collectors.joining(", "));
  }
}
