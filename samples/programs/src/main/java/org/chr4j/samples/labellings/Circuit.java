package org.chr4j.samples.labellings;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.labelling.Backtracking;
import org.chr4j.runtime.labelling.Labelling;
import org.chr4j.runtime.labelling.Outcome;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.bool.BoolAdaptiveHandler;

/** A formula as permanent gates of the Boolean solver: each clause is a chain of or gates. */
final class Circuit {
  private final BoolAdaptiveHandler gates = new BoolAdaptiveHandler();
  private final List<Var> inputs = new ArrayList<>();
  private final List<Var> negations = new ArrayList<>();

  Circuit(Cnf formula) {
    for (int i = 0; i < formula.variableCount(); i++) {
      inputs.add(gates.newVar());
      negations.add(gates.newVar());
      gates.neg(inputs.get(i), negations.get(i));
    }
    for (int i = 0; i < formula.clauseCount(); i++) {
      Term any = Terms.of(0);
      for (int literal : formula.clause(i)) {
        Var result = gates.newVar();
        gates.or(any, wire(literal), result);
        any = result;
      }
      gates.equal(any, Terms.of(1));
    }
  }

  Outcome solve(Backtracking backtracking) {
    return new Labelling(gates).variables(inputs, List.of(0, 1)).solve(backtracking);
  }

  boolean isTrue(int literal) {
    return wire(literal).asInt() == 1;
  }

  private Var wire(int literal) {
    return (literal > 0 ? inputs : negations).get(Math.abs(literal) - 1);
  }
}
