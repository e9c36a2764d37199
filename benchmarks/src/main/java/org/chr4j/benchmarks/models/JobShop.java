package org.chr4j.benchmarks.models;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/** The shortest schedule in which each job visits each machine, in an order of its own. */
record JobShop(int[][] routes, int[][] durations) implements Instance {
  /** Durations are by job and machine. */
  static JobShop of(int size, long seed) {
    Random random = new Random(seed);
    int[][] routes = new int[size][];
    int[][] durations = new int[size][];
    for (int job = 0; job < size; job++) {
      routes[job] = random.ints(0, size).distinct().limit(size).toArray();
      durations[job] = random.ints(size, 1, 100).toArray();
    }
    return new JobShop(routes, durations);
  }

  private int horizon() {
    return Arrays.stream(durations).flatMapToInt(IntStream::of).sum();
  }

  @Override
  public Object onChr4j(IntModel model) {
    int size = routes.length;
    int horizon = horizon();
    var starts = Instance.list(size, job -> model.intVars("start", size, 0, horizon));
    IntExpr end = model.intVar("end", 0, horizon);
    for (int k : IntStream.range(0, size).toArray()) {
      for (int step = 0; step < size; step++) {
        int machine = routes[k][step];
        IntExpr next = step + 1 < size ? starts.get(k).get(routes[k][step + 1]) : end;
        model.add(starts.get(k).get(machine).plus(durations[k][machine]).le(next));
      }
      long[] lengths = Arrays.stream(durations).mapToLong(job -> job[k]).toArray();
      model.add(model.noOverlap(Instance.list(size, job -> starts.get(job).get(k)), lengths));
    }
    return Instance.least(model, end);
  }

  @Override
  public Object onChoco(Model model) {
    int size = routes.length;
    IntVar[][] starts = model.intVarMatrix(size, size, 0, horizon());
    IntVar end = model.intVar(0, horizon());
    for (int k : IntStream.range(0, size).toArray()) {
      for (int step = 0; step < size; step++) {
        int machine = routes[k][step];
        IntVar next = step + 1 < size ? starts[k][routes[k][step + 1]] : end;
        model.arithm(next, "-", starts[k][machine], ">=", durations[k][machine]).post();
      }
      Task[] tasks =
          Instance.list(size, job -> new Task(starts[job][k], durations[job][k]))
              .toArray(Task[]::new);
      IntVar one = model.intVar(1);
      model.cumulative(tasks, Instance.array(size, job -> one), one).post();
    }
    return Instance.best(model, Model.MINIMIZE, end);
  }
}
