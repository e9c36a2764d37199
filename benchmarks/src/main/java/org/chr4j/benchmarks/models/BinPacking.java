package org.chr4j.benchmarks.models;

import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/** The fewest bins that hold some items. */
record BinPacking(int[] sizes) implements Instance {
  private static final int CAPACITY = 100;

  static BinPacking of(int items, long seed) {
    return new BinPacking(new Random(seed).ints(items, 15, 60).toArray());
  }

  private int bins() {
    return sizes.length * 2 / 3;
  }

  @Override
  public Object onChr4j(IntModel model) {
    var bin = model.intVars("bin", sizes.length, 0, bins() - 1);
    IntExpr last = model.intVar("last", 0, bins() - 1);
    for (int b = 0; b < bins(); b++) {
      int here = b;
      var contents =
          Instance.list(sizes.length, i -> model.count(bin.get(i).eq(here)).times(sizes[i]));
      model.add(model.sum(contents).le(CAPACITY));
    }
    bin.forEach(place -> model.add(place.le(last)));
    return Instance.least(model, last) + 1;
  }

  @Override
  public Object onChoco(Model model) {
    IntVar[] bin = model.intVarArray(sizes.length, 0, bins() - 1);
    IntVar last = model.intVar(0, bins() - 1);
    model.binPacking(bin, sizes, model.intVarArray(bins(), 0, CAPACITY), 0).post();
    model.max(last, bin).post();
    return Instance.best(model, Model.MINIMIZE, last) + 1;
  }
}
