package org.chr4j.benchmarks.models;

import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntModel;

/** The cheapest way to give each worker a task of their own. */
record Assignment(int[][] costs) implements Instance {
  private static final int MAX_COST = 100;

  static Assignment of(int size, long seed) {
    Random random = new Random(seed);
    return new Assignment(
        Instance.list(size, i -> random.ints(size, 1, MAX_COST).toArray()).toArray(int[][]::new));
  }

  @Override
  public Object onChr4j(IntModel model) {
    int size = costs.length;
    var task = model.intVars("task", size, 0, size - 1);
    model.add(model.allDifferent(task));
    return Instance.least(
        model,
        model.sum(Instance.list(size, i -> model.element(task.get(i), Instance.longs(costs[i])))));
  }

  @Override
  public Object onChoco(Model model) {
    int size = costs.length;
    IntVar[] task = model.intVarArray(size, 0, size - 1);
    IntVar[] cost = model.intVarArray(size, 0, MAX_COST);
    IntVar total = model.intVar(0, size * MAX_COST);
    model.allDifferent(task).post();
    for (int i = 0; i < size; i++) {
      model.element(cost[i], costs[i], task[i]).post();
    }
    model.sum(cost, "=", total).post();
    return Instance.best(model, Model.MINIMIZE, total);
  }
}
