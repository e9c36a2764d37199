package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.zebra.ZebraHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** Solves the zebra puzzle several times over. */
@RuleFile("zebra.chr")
record Zebra(int times) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "zebra.chr";
  }

  @Override
  public List<Call> calls() {
    return IntStream.range(0, times).mapToObj(id -> new Call("puzzle", id)).toList();
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(ZebraHandler::new, (handler, call) -> handler.puzzle(call.arg(0)));
  }

  @Override
  public String check(Answer answer) {
    return answer.digest("answer");
  }
}
