package org.chr4j.benchmarks.classic;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.runtime.handler.ChrHandler;

/** A workload whose input is one list of calls, from which both systems are fed. */
public interface CallWorkload extends RuleWorkload {
  /** Returns the input. */
  List<Call> calls();

  @Override
  default Stream<String> goals() {
    return calls().stream().map(Call::asGoal);
  }

  /** Returns rounds that each make all the calls on a new handler. */
  default <H extends ChrHandler> IntFunction<Round> rounds(
      Supplier<H> handlers, BiConsumer<H, Call> tell) {
    List<Call> calls = calls();
    return number -> {
      H handler = handlers.get();
      return round(handler, () -> calls.forEach(call -> tell.accept(handler, call)));
    };
  }
}
