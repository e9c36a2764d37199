package org.chr4j.processor.reasoning.confluence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.Knowledge;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.Sort;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Truth;
import org.chr4j.processor.reasoning.theory.Unknown;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of every reachable state, after Lam and Sulzmann, <cite>Towards Agent
 * Programming in CHR</cite>. An invariant holds if, wherever its heads and guard match, its body is
 * true already. So whatever contains a state that breaks it breaks it too.
 */
final class Invariants {
  private final TermProgram program;
  private final List<TermRule> rules;

  Invariants(TermProgram program, List<Rule> invariants) {
    this.program = program;
    rules = invariants.stream().map(this::read).toList();
  }

  List<TermRule> rules() {
    return rules;
  }

  /** Returns the cases of a situation that are not known to break an invariant. */
  List<Situation> narrow(Situation situation, Budget budget) {
    Deque<Situation> pending = new ArrayDeque<>(List.of(situation));
    List<Situation> cases = new ArrayList<>();
    while (!pending.isEmpty()) {
      Situation next = pending.pop();
      Firing unmet = unmet(next.state(), new BuiltinSolver(true), budget);
      if (unmet == null) {
        cases.add(next);
      } else {
        budget.step();
        pending.addAll(next.assuming(unmet.body()));
      }
    }
    return cases;
  }

  /** Returns whether a concrete state satisfies all of them. */
  boolean holdIn(State state, Budget budget) {
    return unmet(state, new BuiltinSolver(false), budget) == null;
  }

  /** Returns whether a binding can make an invariant match constraints that it did not match. */
  boolean isSensitiveToBindings(TermRule invariant) {
    Set<Term> used = new HashSet<>(Terms.variables(invariant.guard()));
    for (Term pattern : invariant.patterns()) {
      List<Sort> sorts = program.sorts(Shapes.indicator(pattern));
      for (int i = 0; i < sorts.size(); i++) {
        Term arg = Shapes.arg(pattern, i);
        if (!sorts.get(i).isGround()
            && (!(arg instanceof Var) || Unknown.sortOf(arg).isGround() || !used.add(arg))) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Firing unmet(State state, BuiltinSolver solver, Budget budget) {
    return new Machine(program, solver, budget)
        .first(
            state,
            rules,
            firing ->
                solver.ask(firing.body(), new Knowledge(state.facts()), Set.of()) != Truth.YES);
  }

  private TermRule read(Rule invariant) {
    TermRule rule = program.invariant(invariant);
    if (rule.objection() != null) {
      throw Message.BAD_HANDLER_OPTION
          .at(rule.place(), "this is not an invariant: it " + rule.objection())
          .reject();
    }
    return rule;
  }
}
