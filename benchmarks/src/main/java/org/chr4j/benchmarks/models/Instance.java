package org.chr4j.benchmarks.models;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/**
 * A problem at some size, with data from a fixed seed. Each system states it as its own users
 * would, and searches in its default way. The answer is the optimum, or whether there is a
 * solution.
 */
interface Instance extends Serializable {
  Object onChr4j(IntModel model);

  Object onChoco(Model model);

  static long least(IntModel model, IntExpr objective) {
    return model.minimize(objective).orElseThrow().get(objective);
  }

  static long best(Model model, boolean direction, IntVar objective) {
    Solver solver = model.getSolver();
    model.setObjective(direction, objective);
    long best = Long.MIN_VALUE;
    while (solver.solve()) {
      best = objective.getValue();
    }
    return best;
  }

  static <T> List<T> list(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }

  static IntVar[] array(int size, IntFunction<IntVar> item) {
    return IntStream.range(0, size).mapToObj(item).toArray(IntVar[]::new);
  }

  static long[] longs(int[] numbers) {
    return Arrays.stream(numbers).asLongStream().toArray();
  }
}
