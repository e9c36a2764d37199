package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.fib.FibHandler;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;

/** Fibonacci numbers from the bottom up. */
@RuleFile("fib.chr")
public record Fib(int last) implements RuleWorkload {
  @Override
  public String ruleFile() {
    return "fib.chr";
  }

  @Override
  public Stream<String> goals() {
    return Stream.of("upto(" + last + ")");
  }

  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      var handler = new FibHandler();
      return round(handler, () -> handler.upto(last));
    };
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.sum("fib", 1));
  }

  /** Returns the check, worked out directly. */
  public String expected() {
    long sum = 0;
    long current = 1;
    long next = 1;
    for (int n = 0; n <= last; n++) {
      sum += current;
      long after = (current + next) % 1_000_000_007;
      current = next;
      next = after;
    }
    return Long.toString(sum);
  }
}
