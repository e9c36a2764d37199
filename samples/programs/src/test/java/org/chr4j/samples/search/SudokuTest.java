package org.chr4j.samples.search;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.samples.Printed;
import org.chr4j.samples.search.sudoku.SudokuHandler;
import org.junit.jupiter.api.Test;

class SudokuTest {
  /** Tries every digit in every empty cell, in reading order. */
  private static void fill(char[] cells, Set<String> solutions) {
    int empty = new String(cells).indexOf('.');
    if (empty < 0) {
      solutions.add(new String(cells));
      return;
    }
    for (char digit = '1'; digit <= '9'; digit++) {
      if (fits(cells, empty, digit)) {
        cells[empty] = digit;
        fill(cells, solutions);
        cells[empty] = '.';
      }
    }
  }

  private static boolean fits(char[] cells, int at, char digit) {
    int corner = at / 27 * 27 + at % 9 / 3 * 3;
    for (int i = 0; i < 9; i++) {
      if (cells[at / 9 * 9 + i] == digit
          || cells[9 * i + at % 9] == digit
          || cells[corner + i / 3 * 9 + i % 3] == digit) {
        return false;
      }
    }
    return true;
  }

  @Test
  void findsTheGridsThatBruteForceFinds() {
    Set<String> expected = new HashSet<>();
    fill(Sudoku.AMBIGUOUS.toCharArray(), expected);
    var handler = new SudokuHandler();
    Goal goal = Sudoku.solving(handler, Sudoku.AMBIGUOUS);
    for (Strategy strategy : List.of(Strategy.depthFirst(), Strategy.breadthFirst())) {
      assertThat(handler.solutions(goal, strategy).map(s -> Sudoku.grid(handler)).toList())
          .containsExactlyElementsIn(expected);
    }
  }

  @Test
  void clashingCluesHaveNoSolutionAndMalformedOnesAreRefused() {
    var handler = new SudokuHandler();
    assertThat(handler.solutions(Sudoku.solving(handler, "11" + ".".repeat(79))).count())
        .isEqualTo(0);
    assertThrows(IllegalArgumentException.class, () -> Sudoku.solving(handler, "123"));
  }

  @Test
  void printsTheCountsAndAGrid() {
    List<String> lines = Printed.by(Sudoku::main);
    lines.subList(0, 4).forEach(line -> assertThat(line).endsWith(": 354"));
    assertThat(String.join("", lines.subList(5, 14))).matches(Sudoku.AMBIGUOUS.replace(".", "\\d"));
  }
}
