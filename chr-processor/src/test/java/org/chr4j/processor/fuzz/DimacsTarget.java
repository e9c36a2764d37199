package org.chr4j.processor.fuzz;

import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;
import org.chr4j.runtime.sat.DimacsException;

/** Any bytes give an error with a line, or a formula that survives being written and read again. */
public final class DimacsTarget {
  private DimacsTarget() {}

  /** Called by Jazzer. */
  public static void fuzzerTestOneInput(byte[] input) {
    Cnf formula;
    try {
      formula = Dimacs.read(input);
    } catch (DimacsException refusal) {
      if (refusal.line() < 1 || refusal.line() > input.length + 1) {
        throw new AssertionError("no such line", refusal);
      }
      return;
    }
    StringBuilder clean =
        new StringBuilder("p cnf " + formula.variableCount() + " " + formula.clauseCount() + "\n");
    for (int i = 0; i < formula.clauseCount(); i++) {
      for (int literal : formula.clause(i)) {
        clean.append(literal).append(' ');
      }
      clean.append("0\n");
    }
    if (!Dimacs.parse(clean.toString()).equals(formula)) {
      throw new AssertionError("read differently the second time:\n" + clean);
    }
  }
}
