package org.chr4j.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Var;

/** Short ways to solve a goal and read the store. */
final class Goals {
  private Goals() {}

  static Status solve(SatHandler handler, String goal, Var... variables) {
    handler.add(handler.parseFormula(goal, variables));
    return handler.solve();
  }

  static List<String> store(SatHandler handler) {
    return handler.storedTerms().stream().map(term -> term.toString().replace(" ", "")).toList();
  }

  /** Returns the formula that each pigeon has a hole of its own, with one hole too few. */
  static Formula pigeons(int holes, Function<Integer, Formula> atoms) {
    List<Formula> sits = IntStream.range(0, holes * (holes + 1)).mapToObj(atoms::apply).toList();
    List<Formula> conditions = new ArrayList<>();
    for (int i = 0; i < sits.size(); i++) {
      if (i % holes == 0) {
        conditions.add(Formula.anyOf(sits.subList(i, i + holes)));
      }
      for (int j = i + holes; j < sits.size(); j += holes) {
        conditions.add(sits.get(i).implies(sits.get(j).not()));
      }
    }
    return Formula.allOf(conditions);
  }
}
