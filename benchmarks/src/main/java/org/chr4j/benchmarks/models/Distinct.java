package org.chr4j.benchmarks.models;

import org.chocosolver.solver.Model;
import org.chr4j.solvers.model.IntModel;

/** Variables with a wide range that all differ. */
record Distinct(int size, int max) implements Instance {
  @Override
  public Object onChr4j(IntModel model) {
    model.add(model.allDifferent(model.intVars("x", size, 0, max)));
    return model.solve().isPresent();
  }

  @Override
  public Object onChoco(Model model) {
    model.allDifferent(model.intVarArray(size, 0, max)).post();
    return model.getSolver().solve();
  }
}
