package org.chr4j.benchmarks.models;

import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/** The most valuable choice of items within half their weight. */
record Knapsack(int[] weights, int[] values) implements Instance {
  static Knapsack of(int size, long seed) {
    Random random = new Random(seed);
    return new Knapsack(random.ints(size, 10, 100).toArray(), random.ints(size, 10, 100).toArray());
  }

  private int capacity() {
    return IntStream.of(weights).sum() / 2;
  }

  @Override
  public Object onChr4j(IntModel model) {
    var taken = model.intVars("taken", weights.length, 0, 1);
    model.add(
        model
            .sum(Instance.list(weights.length, i -> taken.get(i).times(weights[i])))
            .le(capacity()));
    IntExpr value = model.sum(Instance.list(values.length, i -> taken.get(i).times(values[i])));
    return model.maximize(value).orElseThrow().get(value);
  }

  @Override
  public Object onChoco(Model model) {
    IntVar value = model.intVar(0, IntStream.of(values).sum());
    model
        .knapsack(
            model.boolVarArray(weights.length), model.intVar(0, capacity()), value, weights, values)
        .post();
    return Instance.best(model, Model.MAXIMIZE, value);
  }
}
