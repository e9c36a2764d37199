package org.chr4j.benchmarks.clauses;

import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.clauses.queens.QueensHandler;
import org.chr4j.benchmarks.harness.Round;

/** Backtracking through {@code select/3}. */
@RuleFile("queens.chr")
record Queens(int size) implements ClauseWorkload {
  @Override
  public String ruleFile() {
    return "queens.chr";
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(QueensHandler::new, (handler, call) -> handler.run(size));
  }
}
