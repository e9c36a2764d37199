package org.chr4j.benchmarks.models;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/** The shortest ruler on which all distances between marks differ. */
record Golomb(int size) implements Instance {
  @Override
  public Object onChr4j(IntModel model) {
    var marks = model.intVars("mark", size, 0, (long) size * size);
    List<IntExpr> distances = new ArrayList<>();
    model.add(marks.get(0).eq(0));
    for (int i = 1; i < size; i++) {
      model.add(marks.get(i - 1).lt(marks.get(i)));
      for (int j = 0; j < i; j++) {
        distances.add(marks.get(i).minus(marks.get(j)));
      }
    }
    model.add(model.allDifferent(distances));
    model.add(distances.get(0).lt(distances.get(distances.size() - 1)));
    return Instance.least(model, marks.get(size - 1));
  }

  @Override
  public Object onChoco(Model model) {
    IntVar[] marks = model.intVarArray(size, 0, size * size);
    List<IntVar> distances = new ArrayList<>();
    model.arithm(marks[0], "=", 0).post();
    for (int i = 1; i < size; i++) {
      model.arithm(marks[i - 1], "<", marks[i]).post();
      for (int j = 0; j < i; j++) {
        IntVar distance = model.intVar(0, size * size);
        model.arithm(marks[i], "-", marks[j], "=", distance).post();
        distances.add(distance);
      }
    }
    model.allDifferent(distances.toArray(IntVar[]::new)).post();
    model.arithm(distances.get(0), "<", distances.get(distances.size() - 1)).post();
    return Instance.best(model, Model.MINIMIZE, marks[size - 1]);
  }
}
