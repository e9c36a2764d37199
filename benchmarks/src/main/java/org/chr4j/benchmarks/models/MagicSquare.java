package org.chr4j.benchmarks.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chr4j.solvers.model.IntModel;

/** The numbers from 1 in a square whose rows, columns and diagonals have one sum. */
record MagicSquare(int size) implements Instance {
  private int total() {
    return size * (size * size + 1) / 2;
  }

  private List<IntUnaryOperator> lines() {
    List<IntUnaryOperator> lines = new ArrayList<>();
    for (int line : IntStream.range(0, size).toArray()) {
      lines.add(i -> line * size + i);
      lines.add(i -> i * size + line);
    }
    lines.add(i -> i * (size + 1));
    lines.add(i -> (i + 1) * (size - 1));
    return lines;
  }

  @Override
  public Object onChr4j(IntModel model) {
    var cells = model.intVars("cell", size * size, 1, (long) size * size);
    model.add(model.allDifferent(cells));
    for (IntUnaryOperator line : lines()) {
      model.add(model.sum(Instance.list(size, i -> cells.get(line.applyAsInt(i)))).eq(total()));
    }
    return model.solve().isPresent();
  }

  @Override
  public Object onChoco(Model model) {
    IntVar[] cells = model.intVarArray(size * size, 1, size * size);
    model.allDifferent(cells).post();
    for (IntUnaryOperator line : lines()) {
      model.sum(Instance.array(size, i -> cells[line.applyAsInt(i)]), "=", total()).post();
    }
    return model.getSolver().solve();
  }
}
