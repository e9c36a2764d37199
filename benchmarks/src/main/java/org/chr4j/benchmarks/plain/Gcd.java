package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.gcd.GcdHandler;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;

/** Euclid's algorithm by subtraction, on 5 and a large number. */
@RuleFile("gcd.chr")
public record Gcd(long large) implements RuleWorkload {
  /** The number that each step subtracts. */
  public static final int SMALL = 5;

  @Override
  public String ruleFile() {
    return "gcd.chr";
  }

  @Override
  public Stream<String> goals() {
    return Stream.of("gcd(" + SMALL + ")", "gcd(" + large + ")");
  }

  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      var handler = new GcdHandler();
      return round(
          handler,
          () -> {
            handler.gcd(SMALL);
            handler.gcd(large);
          });
    };
  }

  @Override
  public String check(Answer answer) {
    return answer.store().toString();
  }
}
