package org.chr4j.samples.labellings;

import java.io.IOException;
import java.nio.file.Path;
import org.chr4j.runtime.labelling.Backtracking;
import org.chr4j.runtime.labelling.Outcome;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;

/**
 * Solves formulas with the Boolean solver under each kind of backtracking, and counts the steps.
 */
public final class Labellings {
  private static final String ROW = "%-26s %-14s %-6s %10s %10s%n";

  private Labellings() {}

  /** Solves the DIMACS files given or, without any, a few formulas of its own. */
  public static void main(String[] files) throws IOException {
    System.out.printf(ROW, "formula", "backtracking", "answer", "steps", "backtracks");
    if (files.length == 0) {
      compare("5 pigeons in 5 holes", Formulas.pigeons(5, 5));
      compare("6 pigeons in 5 holes", Formulas.pigeons(6, 5));
      compare("40 variables, 150 clauses", Formulas.random(40, 150, 1));
    }
    for (String file : files) {
      Path path = Path.of(file);
      compare(String.valueOf(path.getFileName()), Dimacs.read(path));
    }
  }

  private static void compare(String name, Cnf formula) {
    for (Backtracking backtracking : Backtracking.values()) {
      Circuit circuit = new Circuit(formula);
      Outcome outcome = circuit.solve(backtracking);
      if (outcome.solved() && !formula.isSatisfiedBy(circuit::isTrue)) {
        throw new IllegalStateException("the solution of " + name + " breaks a clause");
      }
      String answer = outcome.solved() ? "SAT" : "UNSAT";
      System.out.printf(ROW, name, backtracking, answer, outcome.steps(), outcome.backtracks());
    }
  }
}
