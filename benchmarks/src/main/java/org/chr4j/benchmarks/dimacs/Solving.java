package org.chr4j.benchmarks.dimacs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;

/** Solves formulas, given as DIMACS text, one after the other. Parsing is not timed. */
record Solving(Solver solver, List<String> formulas, int warmUps) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    var random = new Lehmer();
    for (int i = 0; i < warmUps; i++) {
      solver.answer(randomFormula(150, random));
    }
    List<Cnf> parsed = formulas.stream().map(Dimacs::parse).toList();
    return number -> Round.of(() -> parsed.stream().map(solver::answer).toList());
  }

  /** Returns random 3-SAT with as many clauses as make it hardest. */
  static Cnf randomFormula(int variables, Lehmer random) {
    int clauses = variables * 426 / 100;
    var text = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
    for (int i = 0; i < 3 * clauses; i++) {
      text.append(random.next(2) == 0 ? "" : "-").append(1 + random.next(variables));
      text.append(i % 3 == 2 ? " 0\n" : " ");
    }
    return Dimacs.parse(text.toString());
  }

  /** Returns a formula as bare DIMACS, without the trailer of SATLIB's that others reject. */
  static String text(Cnf formula) {
    var text =
        new StringBuilder("p cnf " + formula.variableCount() + " " + formula.clauseCount() + "\n");
    for (int i = 0; i < formula.clauseCount(); i++) {
      Arrays.stream(formula.clause(i)).forEach(literal -> text.append(literal).append(' '));
      text.append("0\n");
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return solver + " on " + formulas.size() + " formulas";
  }
}
