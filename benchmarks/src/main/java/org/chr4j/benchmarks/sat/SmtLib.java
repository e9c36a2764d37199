package org.chr4j.benchmarks.sat;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The problems in SMT-LIB, the language that Z3 reads. */
final class SmtLib {
  private static final String ORDER =
      """
      (declare-sort T 0)
      (declare-fun before (T T) Bool)
      (assert (forall ((x T) (y T) (z T)) (=> (and (before x y) (before y z)) (before x z))))
      """;
  private static final String STRICT =
      """
      (assert (forall ((x T)) (not (before x x))))
      (assert (forall ((x T) (y T)) (not (and (before x y) (before y x)))))
      """;
  private static final String PARTIAL =
      """
      (assert (forall ((x T)) (before x x)))
      (assert (forall ((x T) (y T)) (=> (and (before x y) (before y x)) (= x y))))
      """;

  private SmtLib() {}

  /** Returns the script, for the kinds of problem that Z3 is compared on. */
  static Optional<String> of(Problem problem) {
    Optional<String> assertions =
        switch (problem.kind()) {
          case CYCLE_LT -> Optional.of(ORDER + STRICT + cycle(problem.size()));
          case CYCLE_LEQ -> Optional.of(ORDER + PARTIAL + cycle(problem.size()));
          case QUEENS, QUEENS_DOMAIN -> Optional.of(queens(problem.size()));
          case SUBSETS -> Optional.of(subsets(problem.size()));
          case MONEY, ZEBRA, SUDOKU, STEINER -> Optional.empty();
        };
    return assertions.map(text -> text + "(check-sat)\n");
  }

  private static String cycle(int n) {
    return each(0, n, i -> "(declare-const a" + i + " T)\n")
        + each(0, n, i -> "(assert (before a" + i + " a" + (i + 1) % (n + 1) + "))\n");
  }

  private static String queens(int n) {
    return each(1, n, i -> "(declare-const q" + i + " Int)\n")
        + each(1, n, i -> "(assert (or" + each(1, n, v -> " (= q" + i + " " + v + ")") + "))\n")
        + each(1, n, i -> each(i + 1, n, j -> safe(i, j)));
  }

  private static String safe(int i, int j) {
    return """
        (assert (not (= q%1$s q%2$s)))
        (assert (not (= (- q%1$s q%2$s) %3$s)))
        (assert (not (= (- q%1$s q%2$s) (- %3$s))))
        """
        .formatted(i, j, j - i);
  }

  private static String subsets(int n) {
    int target = Problem.SUBSETS_TARGET;
    return each(
            0,
            n,
            i -> "(declare-const x%1$s Int)\n(assert (<= 0 x%1$s %2$s))\n".formatted(i, target))
        + "(assert (= x0 0))\n(assert (= x%s %s))\n".formatted(n, target)
        + each(
            1,
            n,
            i -> "(assert (or (= x%1$s x%2$s) (= x%1$s (+ x%2$s 10))))\n".formatted(i, i - 1));
  }

  private static String each(int first, int last, IntFunction<String> text) {
    return IntStream.rangeClosed(first, last).mapToObj(text).collect(Collectors.joining());
  }
}
