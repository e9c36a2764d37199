package org.chr4j.benchmarks.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.fulladder.FullAdderHandler;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** Adds two random binary numbers and a carry of 1. */
@RuleFile("full_adder.chr")
record FullAdder(int width) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "full_adder.chr";
  }

  @Override
  public List<Call> calls() {
    var random = new Lehmer();
    List<Call> calls = new ArrayList<>();
    calls.add(new Call("wire_up", width));
    for (int column = width - 1; column >= 0; column--) {
      calls.add(new Call("digits", column, random.next(2), random.next(2)));
    }
    calls.add(new Call("carry_in", 1));
    return calls;
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(
        FullAdderHandler::new,
        (handler, call) -> {
          switch (call.name()) {
            case "wire_up" -> handler.wire_up(call.arg(0));
            case "digits" -> handler.digits(call.arg(0), call.arg(1), call.arg(2));
            case "carry_in" -> handler.carry_in(call.arg(0));
            default -> throw new IllegalArgumentException(call.name());
          }
        });
  }

  @Override
  public String check(Answer answer) {
    return answer.digest("output");
  }
}
