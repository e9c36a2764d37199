package org.chr4j.shell.query;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.compile.CompiledRules;

/** Solves formulas. An answer is a status, then the bindings and the store of the solution. */
final class SatSession extends Session {
  private final SatHandler handler;
  private final Status atSolution;

  SatSession(CompiledRules rules, SatHandler handler, SessionOptions options) {
    super(rules, handler, options);
    this.handler = handler;
    this.atSolution = rules.options().complete() ? Status.SAT : Status.UNKNOWN;
    handler.onProgress(options.progress()::show);
  }

  @Override
  public List<String> warnings(Term goal) {
    return ArithmeticEquations.in(goal).stream()
        .limit(1)
        .map(
            side ->
                "warning: "
                    + print(side)
                    + " in an equation is a term, which equals no number; in SAT mode, state"
                    + " arithmetic with constraints that the rules define")
        .toList();
  }

  @Override
  public Answers answers(Term goal) {
    handler.add(handler.termFormula(goal));
    return new Answers(handler.solutions(), this::state);
  }

  @Override
  public List<String> noAnswer() {
    return List.of(Status.UNSAT.name());
  }

  @Override
  public List<String> state() {
    List<String> lines = new ArrayList<>(List.of(atSolution.name()));
    lines.addAll(bindingsAndStore());
    return lines;
  }
}
