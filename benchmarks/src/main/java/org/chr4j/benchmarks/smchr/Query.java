package org.chr4j.benchmarks.smchr;

import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Resources;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.SatHandler;

/** Adds the formula of a {@code .goal} file to a new handler and solves. Parsing is not timed. */
record Query(Theory theory, String name) implements Workload {
  private static final String PROMPT = "?-";

  @Override
  public IntFunction<Round> setUp() {
    String file = Resources.text(Query.class, name + ".goal");
    String text = file.substring(file.indexOf(PROMPT) + PROMPT.length(), file.lastIndexOf('.'));
    return seed -> {
      SatHandler handler = theory.newHandler();
      handler.setSeed(seed);
      Formula formula = handler.parseFormula(text);
      return Round.of(
          () -> {
            handler.add(formula);
            return handler.solve();
          });
    };
  }
}
