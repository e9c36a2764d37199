package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.registermachine.RegisterMachineHandler;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** A loop of seven instructions on a register machine. */
@RuleFile("register_machine.chr")
public record RegisterMachine(int loops) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "register_machine.chr";
  }

  @Override
  public List<Call> calls() {
    return List.of(new Call("run", loops));
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(RegisterMachineHandler::new, (handler, call) -> handler.run(call.arg(0)));
  }

  @Override
  public String check(Answer answer) {
    return answer
        .all("register")
        .filter(register -> register.arg(0).asInt() == 2)
        .map(register -> register.arg(1).deref().toString())
        .collect(Collectors.joining(" "));
  }

  /** Returns the machine's result, worked out directly. */
  public String expected() {
    return Long.toString(
        LongStream.rangeClosed(1, loops).reduce(0, (sum, n) -> (sum + n * n) % 1_000_003));
  }
}
