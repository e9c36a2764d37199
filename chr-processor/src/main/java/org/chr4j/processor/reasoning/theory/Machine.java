package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The transitions of the theoretical semantics.
 *
 * <p>A body runs as part of its firing, which loses no final state as long as all rules are
 * monotone. Otherwise a caller {@linkplain #postpone postpones} it, and runs it a goal at a time.
 */
public final class Machine {
  static final String LATER = "$later";

  private final TermProgram program;
  private final BuiltinSolver solver;
  private final Budget budget;

  /** Makes a machine that throws {@link Undecidable} once the budget is spent. */
  public Machine(TermProgram program, BuiltinSolver solver, Budget budget) {
    this.program = program;
    this.solver = solver;
    this.budget = budget;
  }

  /** Returns all the firings of some rules that the history allows. */
  public List<Firing> firings(State state, List<TermRule> rules) {
    List<Firing> firings = new ArrayList<>();
    for (TermRule rule : rules) {
      new RuleMatcher(rule, state, solver, budget).anyFiring(firing -> !firings.add(firing));
    }
    return firings;
  }

  /** Returns the first wanted firing in the order of some rules, or null. */
  public @Nullable Firing first(State state, List<TermRule> rules, Predicate<Firing> wanted) {
    List<Firing> found = new ArrayList<>();
    for (TermRule rule : rules) {
      if (new RuleMatcher(rule, state, solver, budget)
          .anyFiring(firing -> wanted.test(firing) && found.add(firing))) {
        return found.get(0);
      }
    }
    return null;
  }

  /** Returns whether a rule's heads match, whatever its guard says. */
  public boolean headsMatch(TermRule rule, State state) {
    return new RuleMatcher(rule, state, solver, budget).headsMatch();
  }

  /** Applies a rule. */
  public State fire(State state, Firing firing) {
    budget.step();
    Set<State.Token> history = new HashSet<>(state.history());
    history.add(firing.token());
    history.removeIf(token -> token.ids().stream().anyMatch(firing::removes));
    List<State.Entry> kept =
        state.store().stream().filter(entry -> !firing.removes(entry.id())).toList();
    return run(state.withStore(kept).withHistory(history), firing.body());
  }

  /** Adds goals to a state, and runs those that can run. */
  public State run(State state, Term goals) {
    budget.work(10 + state.weight());
    return state.failed() ? state : new BodyRun(program, solver, state).run(goals);
  }

  /** Returns the two branches of the first waiting choice, or nothing if there is none. */
  public List<State> branches(State state) {
    for (int i = 0; i < state.waiting().size(); i++) {
      if (Shapes.isChoice(state.waiting().get(i))) {
        budget.step();
        State rest = without(state, i);
        return Shapes.args(state.waiting().get(i)).stream()
            .map(branch -> run(rest, branch))
            .toList();
      }
    }
    return List.of();
  }

  /** Wraps goals so that they wait for {@link #resume}. */
  public static Term postpone(Term goals) {
    return Shapes.conjuncts(goals).isEmpty() ? Atom.TRUE : Compound.of(LATER, goals);
  }

  /** Returns the states that follow from running the next goal of one postponed body. */
  public List<Supplier<State>> resume(State state) {
    List<Supplier<State>> next = new ArrayList<>();
    for (int i = 0; i < state.waiting().size(); i++) {
      if (Shapes.is(state.waiting().get(i), LATER, 1)) {
        List<Term> goals = Shapes.conjuncts(Shapes.arg(state.waiting().get(i), 0));
        State others = without(state, i);
        Term rest = Shapes.conjunction(goals.subList(1, goals.size()));
        next.add(() -> run(others, stepwise(goals.get(0), rest)));
      }
    }
    return next;
  }

  /** Runs one goal, or the test of a branching goal, and postpones all that follows. */
  private static Term stepwise(Term goal, Term rest) {
    if (Shapes.is(goal, "->", 2)) {
      return Compound.of(
          "->", Shapes.arg(goal, 0), postpone(Compound.of(",", Shapes.arg(goal, 1), rest)));
    }
    if (!Shapes.is(goal, ";", 2)) {
      return Compound.of(",", goal, postpone(rest));
    }
    Term left = Shapes.arg(goal, 0);
    return Compound.of(
        ";",
        Shapes.isChoice(goal) ? postpone(Compound.of(",", left, rest)) : stepwise(left, rest),
        postpone(Compound.of(",", Shapes.arg(goal, 1), rest)));
  }

  private static State without(State state, int index) {
    List<Term> waiting = new ArrayList<>(state.waiting());
    waiting.remove(index);
    return state.withWaiting(waiting);
  }
}
