package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.leq.LeqHandler;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.runtime.term.Var;

/** A cycle of inequalities, which collapses to one variable. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@RuleFile("leq.chr")
public record Leq(int size) implements RuleWorkload {
  @Override
  public String ruleFile() {
    return "leq.chr";
  }

  @Override
  public Stream<String> goals() {
    return IntStream.range(0, size).mapToObj(i -> "leq(X" + i + ", X" + (i + 1) % size + ")");
  }

  @Override
  public IntFunction<Round> setUp() {
    return number -> {
      var handler = new LeqHandler();
      Var[] variables = Stream.generate(handler::newVar).limit(size).toArray(Var[]::new);
      Runnable goal =
          () -> {
            for (int i = 0; i < size; i++) {
              handler.leq(variables[i], variables[(i + 1) % size]);
            }
          };
      return round(handler, goal, variables);
    };
  }

  @Override
  public String check(Answer answer) {
    return describe(answer.variables(), answer.store().size());
  }

  static String describe(long variables, long constraints) {
    return "variables: " + variables + ", constraints: " + constraints;
  }
}
