package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.annotations.RuleFile;
import org.chr4j.language.fibonacci.FibonacciHandler;
import org.chr4j.language.mixed.MixedHandler;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** A file that SWI-Prolog also runs, with its conventions. */
class RuleFileTest {
  @RuleFile("fibonacci.chr")
  static class Fibonacci {}

  @RuleFile("fibonacci.chr")
  @Constraint("print(long n)")
  @Rule("print(N) <=> fresh(F), fib(N, F), N has F")
  static class Mixed {}

  @Test
  void bodyVariablesAreFresh() {
    var h = new FibonacciHandler();
    Var result = h.newVar();
    h.fib(20, result);
    assertThat(result.asLong()).isEqualTo(6765);
  }

  @Test
  void annotationsShareAFilesConstraintsAndOperators() {
    assertThat(Answers.of(new MixedHandler(), "print(10)")).isEqualTo("{10 has 55}");
  }
}
