package org.chr4j.benchmarks.clauses;

import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.clauses.labelling.LabellingHandler;
import org.chr4j.benchmarks.harness.Round;

/** Rules that prune and clauses that search, calling each other. */
@RuleFile("labelling.chr")
record Labelling(int size) implements ClauseWorkload {
  @Override
  public String ruleFile() {
    return "labelling.chr";
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(LabellingHandler::new, (handler, call) -> handler.run(size));
  }
}
