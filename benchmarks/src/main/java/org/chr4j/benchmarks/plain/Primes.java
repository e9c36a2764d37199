package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.primes.PrimesHandler;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;

/** The sieve, from a number down to 2. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@RuleFile("primes.chr")
public record Primes(int limit) implements RuleWorkload {
  @Override
  public String ruleFile() {
    return "primes.chr";
  }

  @Override
  public Stream<String> goals() {
    return Stream.of("candidate(" + limit + ")");
  }

  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      var handler = new PrimesHandler();
      return round(handler, () -> handler.candidate(limit));
    };
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.sum("prime", 0));
  }
}
