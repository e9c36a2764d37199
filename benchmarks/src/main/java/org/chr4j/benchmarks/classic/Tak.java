package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.tak.TakHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** {@code tak(3n, 2n, n)} with tabling. */
@RuleFile("tak.chr")
record Tak(int n) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "tak.chr";
  }

  @Override
  public List<Call> calls() {
    return List.of(new Call("run", 3 * n, 2 * n, n));
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(
        TakHandler::new, (handler, call) -> handler.run(call.arg(0), call.arg(1), call.arg(2)));
  }

  @Override
  public String check(Answer answer) {
    return answer.sum("answer", 0) + " from " + answer.all("tak").count() + " calls";
  }
}
