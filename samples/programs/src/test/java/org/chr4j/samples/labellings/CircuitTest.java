package org.chr4j.samples.labellings;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.stream.IntStream;
import org.chr4j.runtime.labelling.Backtracking;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CircuitTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithATruthTable(Backtracking backtracking) {
    int satisfiable = 0;
    for (int seed = 0; seed < 60; seed++) {
      Cnf formula = Formulas.random(10, 48, seed);
      boolean expected =
          IntStream.range(0, 1 << 10)
              .anyMatch(
                  bits ->
                      formula.isSatisfiedBy(l -> ((bits >> (Math.abs(l) - 1) & 1) == 1) == l > 0));
      assertWithMessage("seed %s", seed).that(solves(formula, backtracking)).isEqualTo(expected);
      satisfiable += expected ? 1 : 0;
    }
    assertThat(satisfiable).isGreaterThan(10);
    assertThat(satisfiable).isLessThan(50);
  }

  @ParameterizedTest
  @EnumSource
  void pigeonsNeedAHoleEach(Backtracking backtracking) {
    assertThat(solves(Formulas.pigeons(5, 5), backtracking)).isTrue();
    assertThat(solves(Formulas.pigeons(5, 4), backtracking)).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyClauseIsFalseAndAnEmptyFormulaTrue(Backtracking backtracking) {
    assertThat(solves(Dimacs.parse("p cnf 1 1\n0\n"), backtracking)).isFalse();
    assertThat(solves(Dimacs.parse("p cnf 2 0\n"), backtracking)).isTrue();
  }

  private static boolean solves(Cnf formula, Backtracking backtracking) {
    Circuit circuit = new Circuit(formula);
    boolean solved = circuit.solve(backtracking).solved();
    if (solved) {
      assertThat(formula.isSatisfiedBy(circuit::isTrue)).isTrue();
    }
    return solved;
  }
}
