package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntSolution;
import org.chr4j.solvers.model.IntVar;
import org.junit.jupiter.api.Test;

class OptimiseTest {
  @Test
  void buysAHundredCupsAtTheLeastCost() {
    IntModel model = new IntModel();
    IntVar sixes = model.intVar("boxes of 6", 0, 20);
    IntVar crates = model.intVar("crates of 24", 0, 3);
    model.add(sixes.times(6).plus(crates.times(24)).ge(100));
    IntExpr cost = sixes.times(15).plus(crates.times(50));

    IntSolution best = model.minimize(cost).orElseThrow();
    assertEquals(List.of(5L, 3L, 225L), best.get(List.of(sixes, crates, cost)));
  }
}
