package org.chr4j.samples.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.samples.search.sudoku.SudokuHandler;

/**
 * Solves Sudokus by elimination, and by a guess in the cell with the fewest digits left. A set of
 * digits is a bit mask, with bit {@code d} for the digit {@code d}.
 */
@Constraint("open(int row, int column, int box, int digits)")
@Constraint("placed(int row, int column, int box, int digit)")
@Constraint("guess(int among)")
@Rule(
    """
    stuck  @ open(_, _, _, 0) <=> fail.
    row    @ placed(R, _, _, D) \\ open(R, C, B, Ds) <=> has(Ds, D) | open(R, C, B, without(Ds, D)).
    column @ placed(_, C, _, D) \\ open(R, C, B, Ds) <=> has(Ds, D) | open(R, C, B, without(Ds, D)).
    box    @ placed(_, _, B, D) \\ open(R, C, B, Ds) <=> has(Ds, D) | open(R, C, B, without(Ds, D)).
    forced @ open(R, C, B, Ds) <=> size(Ds) =:= 1 | placed(R, C, B, lowest(Ds)).

    choose @ guess(N), open(R, C, B, Ds) # passive <=> size(Ds) =:= N |
                 (placed(R, C, B, lowest(Ds)) ; open(R, C, B, without(Ds, lowest(Ds)))),
                 guess(2).
    widen  @ guess(N) <=> N < 9 | guess(N + 1).
    done   @ guess(_) <=> true.
    """)
public final class Sudoku {
  /** A puzzle with 354 solutions, row by row, with a dot for an empty cell. */
  public static final String AMBIGUOUS =
      "...6.2......395.68...1.4....5.2...8.2..7.94....9..8....43......587.13...9..45..3.";

  private static final int ALL_DIGITS = 0b11_1111_1110;

  private Sudoku() {}

  /** Returns whether the set has the digit. */
  public static boolean has(int digits, int digit) {
    return (digits & 1 << digit) != 0;
  }

  /** Returns the set without the digit. */
  public static int without(int digits, int digit) {
    return digits & ~(1 << digit);
  }

  /** Returns the number of digits in the set. */
  public static int size(int digits) {
    return Integer.bitCount(digits);
  }

  /** Returns the lowest digit of the set. */
  public static int lowest(int digits) {
    return Integer.numberOfTrailingZeros(digits);
  }

  /** Returns the goal that solves a puzzle written like {@link #AMBIGUOUS}. */
  public static Goal solving(SudokuHandler handler, String puzzle) {
    if (!puzzle.matches("[1-9.]{81}")) {
      throw new IllegalArgumentException(
          "a puzzle is 81 characters, each 1 to 9 or a dot: " + puzzle);
    }
    List<Goal> steps = new ArrayList<>();
    for (int row = 0; row < 9; row++) {
      for (int column = 0; column < 9; column++) {
        char given = puzzle.charAt(9 * row + column);
        int digits = given == '.' ? ALL_DIGITS : 1 << given - '0';
        steps.add(handler.openGoal(row, column, row / 3 * 3 + column / 3, digits));
      }
    }
    steps.add(handler.guessGoal(2));
    return Goal.allOf(steps);
  }

  /** Returns the digits placed so far, written like a puzzle. */
  public static String grid(SudokuHandler handler) {
    char[] cells = ".".repeat(81).toCharArray();
    for (var cell : handler.placedConstraints()) {
      cells[9 * cell.row() + cell.column()] = Character.forDigit(cell.digit(), 10);
    }
    return new String(cells);
  }

  /** Counts the solutions of {@link #AMBIGUOUS} on a new handler. */
  public static long countSolutions(Strategy strategy) {
    var handler = new SudokuHandler();
    try (Stream<Solution> solutions = handler.solutions(solving(handler, AMBIGUOUS), strategy)) {
      return solutions.count();
    }
  }

  /** Counts the solutions under four strategies, and prints the one that takes fewest guesses. */
  public static void main(String[] args) {
    System.out.println("depth first: " + countSolutions(Strategy.depthFirst()));
    System.out.println("breadth first: " + countSolutions(Strategy.breadthFirst()));
    System.out.println("iterative deepening: " + countSolutions(Strategy.iterativeDeepening(4)));
    System.out.println("limited discrepancy: " + countSolutions(Strategy.limitedDiscrepancy()));

    var handler = new SudokuHandler();
    Goal goal = solving(handler, AMBIGUOUS);
    try (Stream<Solution> solutions = handler.solutions(goal, Strategy.breadthFirst())) {
      Solution nearest = solutions.findFirst().orElseThrow();
      System.out.println("after " + nearest.depth() + " guesses:");
      nearest.commit();
    }
    System.out.print(grid(handler).replaceAll(".{9}", "$0%n".formatted()));
  }
}
