package org.chr4j.benchmarks.sat;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The problems in SMT-LIB, with the theories and constraints that Z3 has built in for them. */
final class SmtLib {
  private SmtLib() {}

  /** Returns a script for each usual way to state a problem, or none if Z3 is not compared. */
  static List<String> of(Problem problem) {
    int n = problem.size();
    List<String> encodings =
        switch (problem.kind()) {
          case CYCLE_LT -> List.of(cycle(n) + neighboursDiffer(n));
          case CYCLE_LEQ -> List.of(cycle(n));
          case QUEENS, QUEENS_DOMAIN -> List.of(queensByColumn(n), queensBySquare(n));
          case SUBSETS -> List.of(subsets(n));
          case MONEY, ZEBRA, SUDOKU, STEINER -> List.of();
        };
    return encodings.stream().map(text -> text + "(check-sat)\n").toList();
  }

  private static String cycle(int n) {
    return "(declare-sort T 0)\n"
        + each(0, n, i -> "(declare-const a" + i + " T)\n")
        + aroundCycle(n, "(_ partial-order 0)");
  }

  private static String neighboursDiffer(int n) {
    return aroundCycle(n, "distinct");
  }

  private static String aroundCycle(int n, String relation) {
    return each(0, n, i -> "(assert (%s a%s a%s))\n".formatted(relation, i, (i + 1) % (n + 1)));
  }

  private static String queensByColumn(int n) {
    return "(set-logic QF_FD)\n"
        + integers("q", n, 1, n)
        + distinct(n, i -> " q" + i)
        + distinct(n, i -> " (+ q" + i + " " + i + ")")
        + distinct(n, i -> " (- q" + i + " " + i + ")");
  }

  private static String distinct(int n, IntFunction<String> term) {
    return "(assert (distinct" + each(1, n, term) + "))\n";
  }

  private static String queensBySquare(int n) {
    return each(1, n, i -> each(1, n, j -> "(declare-const" + square(i, j) + " Bool)\n"))
        + each(1, n, i -> "(assert (or" + each(1, n, j -> square(i, j)) + "))\n")
        + onePerLine(n, n, (i, j) -> i)
        + onePerLine(n, n, (i, j) -> j)
        + onePerLine(n, 2 * n - 1, (i, j) -> i + j - 1)
        + onePerLine(n, 2 * n - 1, (i, j) -> i - j + n);
  }

  private static String onePerLine(int n, int lines, IntBinaryOperator lineOf) {
    IntFunction<String> squares =
        line ->
            each(1, n, i -> each(1, n, j -> lineOf.applyAsInt(i, j) == line ? square(i, j) : ""));
    return each(1, lines, line -> "(assert ((_ at-most 1)" + squares.apply(line) + "))\n");
  }

  private static String square(int row, int column) {
    return " s" + row + "_" + column;
  }

  /** Z3 is faster on this sum than on running totals, on if-then-else and on {@code pbeq}. */
  private static String subsets(int n) {
    return integers("x", n, 0, 1)
        + "(assert (= %s (+%s)))\n"
            .formatted(Problem.SUBSETS_TARGET, each(1, n, i -> " (* 10 x" + i + ")"));
  }

  private static String integers(String prefix, int count, int min, int max) {
    return each(
        1,
        count,
        i ->
            "(declare-const %1$s Int)\n(assert (<= %2$s %1$s %3$s))\n"
                .formatted(prefix + i, min, max));
  }

  private static String each(int first, int last, IntFunction<String> text) {
    return IntStream.rangeClosed(first, last).mapToObj(text).collect(Collectors.joining());
  }
}
