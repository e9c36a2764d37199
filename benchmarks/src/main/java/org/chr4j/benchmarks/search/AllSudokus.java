package org.chr4j.benchmarks.search;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.samples.search.Sudoku;

/** Counts the solutions of the sample's ambiguous Sudoku. */
record AllSudokus(boolean breadthFirst) implements Workload {
  static final String SOLUTIONS = "354";

  @Override
  public IntFunction<Round> setUp() {
    return number ->
        Round.of(
            () ->
                Sudoku.countSolutions(
                    breadthFirst ? Strategy.breadthFirst() : Strategy.depthFirst()));
  }
}
