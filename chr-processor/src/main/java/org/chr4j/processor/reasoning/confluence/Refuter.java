package org.chr4j.processor.reasoning.confluence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StateKey;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a counter-example by running instances of a critical pair to their ends. Nothing that
 * the symbolic search concluded is trusted here, so whatever it finds does happen.
 */
final class Refuter {
  private static final int ATTEMPTS = 24;
  private static final int MAX_RUN = 500;

  private final Setting setting;
  private final Budget budget;
  private final List<List<TermRule>> orders;

  Refuter(Setting setting, Budget budget) {
    this.setting = setting;
    this.budget = budget;
    List<TermRule> backwards = new ArrayList<>(setting.rules());
    Collections.reverse(backwards);
    orders = List.of(setting.rules(), backwards);
  }

  /** Returns a counter-example, a goal if it finds one, or null. */
  @Nullable CounterExample refute(CriticalPair pair) {
    Instances instances = new Instances(pair, setting.program(), budget);
    Set<List<Term>> tried = new HashSet<>();
    CounterExample withHistory = null;
    for (int attempt = 0; attempt < ATTEMPTS && !budget.isSpent(); attempt++) {
      try {
        List<Term> picked = instances.pick(pair.situation(), attempt);
        if (picked == null || !tried.add(picked)) {
          continue;
        }
        // New variables are as old as their order in the text, as when the goal is read back.
        Map<Var, Term> fresh = new HashMap<>();
        List<Term> goal = picked.stream().map(one -> Shapes.instantiate(one, fresh)).toList();
        State start =
            machine(budget)
                .run(
                    State.of(List.of(), List.of()).withGlobals(Shapes.variables(goal)),
                    Shapes.telling(goal));
        if (start.store().size() == goal.size() && setting.invariants().holdIn(start, budget)) {
          CounterExample found = compare(pair, start, firing -> true);
          if (found != null) {
            return found;
          }
          if (!setting.observable() && withHistory == null) {
            withHistory = compare(pair, start, pair::historyAllows);
          }
        }
      } catch (Undecidable | EvaluationException unusable) {
        // This instance shows nothing, but another may.
      }
    }
    return withHistory;
  }

  private @Nullable CounterExample compare(
      CriticalPair pair, State start, Predicate<Firing> allowed) {
    List<CounterExample.Run> ones = runs(start, pair.first(), allowed);
    List<CounterExample.Run> others =
        ones.isEmpty() ? List.of() : runs(start, pair.second(), allowed);
    for (CounterExample.Run one : ones) {
      for (CounterExample.Run other : others) {
        if (!one.answers().keySet().equals(other.answers().keySet())) {
          return new CounterExample(
              pair, start, claims(start, allowed, List.of(one, other)), one, other);
        }
      }
    }
    return null;
  }

  /** Lists the firings that the history holds back, at the start or at either end. */
  private List<Firing> claims(
      State start, Predicate<Firing> allowed, List<CounterExample.Run> runs) {
    Map<State.Token, Firing> claims = new LinkedHashMap<>();
    Stream.concat(Stream.of(start), runs.stream().flatMap(run -> run.answers().values().stream()))
        .flatMap(state -> machine(budget).firings(state, setting.rules()).stream())
        .filter(allowed.negate())
        .forEach(firing -> claims.putIfAbsent(firing.token(), firing));
    return List.copyOf(claims.values());
  }

  private List<CounterExample.Run> runs(State start, Firing symbolic, Predicate<Firing> allowed) {
    Firing first =
        machine(budget)
            .first(start, List.of(symbolic.rule()), firing -> firing.ids().equals(symbolic.ids()));
    List<CounterExample.Run> runs = new ArrayList<>();
    for (List<TermRule> order : orders) {
      Budget own = new Budget(Math.min(MAX_RUN, setting.maxSteps()));
      try {
        if (first != null) {
          runs.add(run(machine(own), start, first, order, allowed));
        }
      } catch (Undecidable | EvaluationException unfinished) {
        // A derivation without an end has no result to compare.
      }
      budget.absorb(own);
    }
    return runs;
  }

  private CounterExample.Run run(
      Machine machine, State start, Firing first, List<TermRule> order, Predicate<Firing> allowed) {
    List<Firing> firings = new ArrayList<>(List.of(first));
    Map<StateKey, State> answers = new LinkedHashMap<>();
    Deque<State> pending = new ArrayDeque<>(List.of(machine.fire(start, first)));
    while (!pending.isEmpty()) {
      State state = pending.poll();
      List<State> branches = machine.branches(state);
      Firing firing = branches.isEmpty() ? machine.first(state, order, allowed) : null;
      pending.addAll(branches);
      if (firing != null) {
        firings.add(firing);
        pending.push(machine.fire(state, firing));
      } else if (branches.isEmpty() && !state.failed()) {
        if (!state.waiting().isEmpty()
            || setting.program().rules().stream()
                .anyMatch(rule -> rule.obstacle() != null && machine.headsMatch(rule, state))) {
          throw new Undecidable("the state may not be final");
        }
        answers.putIfAbsent(StateKey.answer(state), state);
      }
    }
    return new CounterExample.Run(firings, answers);
  }

  private Machine machine(Budget limit) {
    return new Machine(setting.program(), new BuiltinSolver(false), limit);
  }
}
