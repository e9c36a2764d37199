package org.chr4j.samples.sudoku;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.model.Propagation;

/** Solves a sudoku written as 81 characters, row by row, with a dot or 0 for an empty cell. */
public final class Sudoku {
  /** Arto Inkala's puzzle of 2012, which needs search. */
  public static final String PUZZLE =
      "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

  /** The cells of each row, column and box. */
  private static final List<List<Integer>> GROUPS = groups();

  private Sudoku() {}

  /** Returns the 81 digits that solve {@link #PUZZLE}; checked. */
  public static String solve(Propagation propagation, long seed) {
    return solve(PUZZLE, propagation, seed).orElseThrow();
  }

  /** Returns the 81 digits of a solution; checked. */
  public static Optional<String> solve(String puzzle, Propagation propagation, long seed) {
    if (!puzzle.matches("[.0-9]{81}")) {
      throw new IllegalArgumentException("a puzzle is 81 digits and dots, not: " + puzzle);
    }
    IntModel model = new IntModel(propagation);
    model.setSeed(seed);
    List<IntVar> cells = model.intVars("cell", 81, 1, 9);
    for (int i = 0; i < 81; i++) {
      if (puzzle.charAt(i) > '0') {
        model.add(cells.get(i).eq(puzzle.charAt(i) - '0'));
      }
    }
    for (List<Integer> group : GROUPS) {
      model.add(model.allDifferent(group.stream().map(cells::get).toList()));
    }
    return model.solve().map(solution -> checked(puzzle, solution.get(cells)));
  }

  private static List<List<Integer>> groups() {
    List<List<Integer>> groups = new ArrayList<>();
    for (int k : IntStream.range(0, 9).toArray()) {
      groups.add(IntStream.range(0, 9).mapToObj(i -> 9 * k + i).toList());
      groups.add(IntStream.range(0, 9).mapToObj(i -> 9 * i + k).toList());
      int corner = k / 3 * 27 + k % 3 * 3;
      groups.add(IntStream.range(0, 9).mapToObj(i -> corner + i / 3 * 9 + i % 3).toList());
    }
    return groups;
  }

  private static String checked(String puzzle, List<Long> cells) {
    String digits = cells.stream().map(String::valueOf).collect(Collectors.joining());
    if (!digits.matches(puzzle.replace('0', '.').replace(".", "[1-9]"))
        || GROUPS.stream().anyMatch(g -> g.stream().map(cells::get).distinct().count() != 9)) {
      throw new IllegalStateException("not a solution: " + digits);
    }
    return digits;
  }

  /** Takes a puzzle, by default {@link #PUZZLE}. */
  public static void main(String[] args) {
    String puzzle = args.length > 0 ? args[0] : PUZZLE;
    System.out.println(
        solve(puzzle, Propagation.DOMAIN, 0)
            .map(digits -> digits.replaceAll("(...)(...)(...)", "$1 $2 $3\n").strip())
            .orElse("no solution"));
  }
}
