package org.chr4j.benchmarks.clauses;

import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.clauses.derivative.DerivativeHandler;
import org.chr4j.benchmarks.harness.Round;

/** Clauses that are chosen by their first argument, and cut. */
@RuleFile("derivative.chr")
record Derivative(int size) implements ClauseWorkload {
  @Override
  public String ruleFile() {
    return "derivative.chr";
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(DerivativeHandler::new, (handler, call) -> handler.run(size));
  }
}
