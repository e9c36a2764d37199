package org.chr4j.benchmarks.smchr;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;
import org.chr4j.runtime.sat.SatSolver;
import org.chr4j.runtime.sat.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SmchrSuiteTest {
  static List<SmchrSuite.Entry> entries() {
    return SmchrSuite.ENTRIES;
  }

  @ParameterizedTest
  @MethodSource("entries")
  void goalsGetTheirVerdict(SmchrSuite.Entry entry) {
    assertThat(entry.query().runOnce()).isEqualTo(entry.verdict().name());
  }

  @Test
  void eightHolesMakeAFormulaOfHole8sSize() {
    Cnf formula = Dimacs.parse(Pigeonhole.dimacs(8));
    assertThat(formula.variableCount()).isEqualTo(72);
    assertThat(formula.clauseCount()).isEqualTo(297);
  }

  @Test
  void thePigeonsDoNotFit() {
    var solver = new SatSolver();
    Dimacs.parse(Pigeonhole.dimacs(4)).loadInto(solver);
    assertThat(solver.solve()).isEqualTo(Status.UNSAT);
  }
}
