package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.closure.ClosureHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.Edge;
import org.chr4j.benchmarks.prolog.Answer;

/** The transitive closure of a random graph. */
@RuleFile("closure.chr")
record Closure(int nodes) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "closure.chr";
  }

  @Override
  public List<Call> calls() {
    return Edge.randomGraph(nodes).stream()
        .map(edge -> new Call("edge", edge.from(), edge.to()))
        .toList();
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(ClosureHandler::new, (handler, call) -> handler.edge(call.arg(0), call.arg(1)));
  }

  @Override
  public String check(Answer answer) {
    return answer.digest("path");
  }
}
