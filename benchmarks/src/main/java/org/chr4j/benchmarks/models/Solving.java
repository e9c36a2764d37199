package org.chr4j.benchmarks.models;

import java.util.function.IntFunction;
import org.chocosolver.solver.Model;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.solvers.model.IntModel;

/** An instance on one of the two systems. Stating the model is timed too. */
record Solving(Instance instance, boolean onChoco) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    return seed -> Round.of(() -> solve(seed));
  }

  private Object solve(long seed) {
    if (onChoco) {
      Model model = new Model();
      model.setSeed(seed);
      return instance.onChoco(model);
    }
    IntModel model = new IntModel();
    model.setSeed(seed);
    return instance.onChr4j(model);
  }
}
