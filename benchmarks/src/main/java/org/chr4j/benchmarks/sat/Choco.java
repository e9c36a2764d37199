package org.chr4j.benchmarks.sat;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.sat.Status;
import org.chr4j.samples.sudoku.Sudoku;

/** A problem on Choco, with its default search. As for chr4j, stating the model is timed. */
record Choco(Problem.Kind kind, int size) implements Workload {
  static final Set<Problem.Kind> KINDS =
      Set.of(Problem.Kind.QUEENS, Problem.Kind.SUBSETS, Problem.Kind.MONEY, Problem.Kind.SUDOKU);

  @Override
  public IntFunction<Round> setUp() {
    return seed -> Round.of(() -> solve(seed));
  }

  private Object solve(long seed) {
    var model = new Model();
    model.setSeed(seed);
    return switch (kind) {
      case QUEENS -> queens(model);
      case SUBSETS -> subsets(model);
      case MONEY -> money(model);
      case SUDOKU -> sudoku(model);
      default -> throw new IllegalArgumentException("no Choco model for " + kind);
    };
  }

  private Status queens(Model model) {
    IntVar[] queens = model.intVarArray(size, 1, size, false);
    for (int slope : new int[] {0, 1, -1}) {
      model.allDifferent(variables(size, row -> model.offset(queens[row], slope * row))).post();
    }
    return model.getSolver().solve() ? Status.SAT : Status.UNSAT;
  }

  private Status subsets(Model model) {
    int[] tens = IntStream.generate(() -> 10).limit(size).toArray();
    model.scalar(model.boolVarArray(size), tens, "=", Problem.SUBSETS_TARGET).post();
    return model.getSolver().solve() ? Status.SAT : Status.UNSAT;
  }

  private static Object money(Model model) {
    String letters = "SMENDORY";
    IntVar[] digits = variables(letters.length(), i -> model.intVar(i < 2 ? 1 : 0, 9, false));
    List<String> words = List.of("SEND", "MORE", "MONEY");
    int[] weights = new int[digits.length];
    for (String word : words) {
      int weight = word.equals("MONEY") ? -1 : 1;
      for (int i = word.length() - 1; i >= 0; i--, weight *= 10) {
        weights[letters.indexOf(word.charAt(i))] += weight;
      }
    }
    model.allDifferent(digits).post();
    model.scalar(digits, weights, "=", 0).post();
    if (!model.getSolver().solve()) {
      return Status.UNSAT;
    }
    return words.stream()
        .map(
            word -> written(variables(word.length(), i -> digits[letters.indexOf(word.charAt(i))])))
        .toList();
  }

  private static Object sudoku(Model model) {
    IntVar[] cells =
        Sudoku.PUZZLE
            .chars()
            .mapToObj(given -> given == '.' ? model.intVar(1, 9, false) : model.intVar(given - '0'))
            .toArray(IntVar[]::new);
    for (int k : IntStream.range(0, 9).toArray()) {
      model.allDifferent(variables(9, i -> cells[9 * k + i])).post();
      model.allDifferent(variables(9, i -> cells[9 * i + k])).post();
      model
          .allDifferent(variables(9, i -> cells[k / 3 * 27 + k % 3 * 3 + i / 3 * 9 + i % 3]))
          .post();
    }
    return model.getSolver().solve() ? written(cells) : Status.UNSAT;
  }

  private static IntVar[] variables(int count, IntFunction<IntVar> variable) {
    return IntStream.range(0, count).mapToObj(variable).toArray(IntVar[]::new);
  }

  private static String written(IntVar[] digits) {
    return Stream.of(digits)
        .map(digit -> Integer.toString(digit.getValue()))
        .collect(Collectors.joining());
  }
}
