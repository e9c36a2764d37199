package org.chr4j.benchmarks.clauses;

import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.clauses.naivereverse.NaiveReverseHandler;
import org.chr4j.benchmarks.harness.Round;

/** Deterministic recursion on lists. */
@RuleFile("naive_reverse.chr")
record NaiveReverse(int size) implements ClauseWorkload {
  @Override
  public String ruleFile() {
    return "naive_reverse.chr";
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(NaiveReverseHandler::new, (handler, call) -> handler.run(size));
  }
}
