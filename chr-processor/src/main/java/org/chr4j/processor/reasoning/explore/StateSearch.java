package org.chr4j.processor.reasoning.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StateKey;
import org.chr4j.processor.reasoning.theory.StatePrinter;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Visits the states of a goal breadth first. It begins with one dive that prefers rules that
 * remove, so that it finds a final state even where some rule orders never end.
 */
final class StateSearch {
  /** Several firings usually lead to each state. */
  private static final int FIRINGS_PER_STATE = 20;

  private record Node(State state, @Nullable Node parent, @Nullable String rule) {}

  private final TermProgram program;
  private final StartGoal goal;
  private final int bound;
  private final Budget budget;
  private final Machine machine;
  private final List<TermRule> rules;

  /** With a test that is not monotone, it matters how far a body has run when a rule is tried. */
  private final boolean stepwise;

  private final Set<StateKey> seen = new HashSet<>();
  private final Deque<Node> pending = new ArrayDeque<>();
  private final Map<Object, FinalStates.Outcome> outcomes = new LinkedHashMap<>();
  private @Nullable String cut;

  StateSearch(TermProgram program, StartGoal goal, int bound) {
    this.program = program;
    this.goal = goal;
    this.bound = bound;
    budget = new Budget((long) FIRINGS_PER_STATE * bound);
    machine = new Machine(program, new BuiltinSolver(false), budget);
    rules = program.rules().stream().sorted(Comparator.comparing(TermRule::propagates)).toList();
    stepwise =
        goal.rule().unstable() != null || rules.stream().anyMatch(rule -> rule.unstable() != null);
  }

  FinalStates run() {
    Node root = new Node(State.of(List.of(), List.of()).withGlobals(goal.variables()), null, null);
    attempt(
        root,
        null,
        () -> visit(root, null, machine.run(root.state(), body(goal.rule().body())), pending));
    while (!pending.isEmpty() && !budget.isSpent()) {
      Node node = pending.pop();
      Deque<Node> next = new ArrayDeque<>();
      attempt(node, null, () -> expand(node, next));
      if (outcomes.isEmpty() && seen.size() < bound / 2 && !next.isEmpty()) {
        pending.push(next.pop());
      }
      pending.addAll(next);
    }
    if (budget.isSpent()) {
      cut = "the work allowed for a bound of " + bound + " states was used up";
    }
    return new FinalStates(List.copyOf(outcomes.values()), seen.size(), cut);
  }

  private void expand(Node node, Deque<Node> next) {
    State state = node.state();
    List<State> branches = machine.branches(state);
    branches.forEach(branch -> visit(node, null, branch, next));
    if (!branches.isEmpty()) {
      return;
    }
    boolean moves = false;
    for (TermRule rule : rules) {
      List<Firing> firings = new ArrayList<>();
      moves |= !attempt(node, rule.name(), () -> firings.addAll(firings(rule, state)));
      for (Firing firing : firings) {
        moves = true;
        Firing timed = new Firing(rule, firing.ids(), body(firing.body()));
        attempt(
            node, rule.name(), () -> visit(node, rule.name(), machine.fire(state, timed), next));
      }
    }
    for (Supplier<State> step : machine.resume(state)) {
      moves = true;
      attempt(node, null, () -> visit(node, null, step.get(), next));
    }
    if (!moves) {
      outcomes.computeIfAbsent(
          StateKey.answer(state),
          key ->
              new FinalStates.Outcome(
                  new StatePrinter(program.operators(), goal.variables()).print(state),
                  path(node)));
    }
  }

  private List<Firing> firings(TermRule rule, State state) {
    if (rule.foreign() == null) {
      return machine.firings(state, List.of(rule));
    }
    if (machine.headsMatch(rule, state)) {
      throw new Undecidable(String.valueOf(rule.obstacle()));
    }
    return List.of();
  }

  private Term body(Term goals) {
    return stepwise ? Machine.postpone(goals) : goals;
  }

  private void visit(Node parent, @Nullable String rule, State state, Deque<Node> queue) {
    budget.work(2 * state.weight());
    StateKey key = new StateKey(state, token -> true, entry -> false);
    if (seen.size() >= bound && !seen.contains(key)) {
      cut = "the bound of " + bound + " states was reached";
    } else if (seen.add(key)) {
      queue.add(new Node(state, parent, rule));
    }
  }

  /** Runs part of a step. An error is an outcome; what is beyond this search cuts it. */
  private boolean attempt(Node node, @Nullable String rule, Runnable step) {
    try {
      step.run();
      return true;
    } catch (EvaluationException error) {
      String text = "error: " + error.getMessage() + (rule == null ? "" : " in rule " + rule);
      outcomes.computeIfAbsent(text, key -> new FinalStates.Outcome(text, path(node)));
    } catch (Undecidable stop) {
      cut = stop.reason();
    }
    return false;
  }

  private static List<String> path(Node last) {
    Deque<String> rules = new ArrayDeque<>();
    for (Node node = last; node != null; node = node.parent()) {
      if (node.rule() != null) {
        rules.push(node.rule());
      }
    }
    return List.copyOf(rules);
  }
}
