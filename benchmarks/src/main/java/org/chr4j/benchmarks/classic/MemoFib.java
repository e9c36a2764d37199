package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.memofib.MemoFibHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** Memoised Fibonacci, which recurses n deep. */
@RuleFile("memo_fib.chr")
record MemoFib(int n) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "memo_fib.chr";
  }

  @Override
  public List<Call> calls() {
    return List.of(new Call("run", n));
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(MemoFibHandler::new, (handler, call) -> handler.run(call.arg(0)));
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.sum("answer", 0));
  }
}
