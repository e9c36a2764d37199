package org.chr4j.processor.reasoning.confluence;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.Knowledge;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StateKey;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Truth;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Shows that the two sides of a critical pair reach a common state, in every instance. */
final class Joiner {
  private static final int MAX_SPLITS = 6;
  private static final int MAX_DETOURS = 60;

  private final List<TermRule> rules;
  private final Invariants invariants;
  private final Histories histories;
  private final boolean observable;
  private final Budget budget;
  private final BuiltinSolver solver = new BuiltinSolver(true);
  private final Machine machine;

  Joiner(Setting setting, Histories histories, Budget budget) {
    rules = setting.rules();
    invariants = setting.invariants();
    observable = setting.observable();
    this.histories = histories;
    this.budget = budget;
    machine = new Machine(setting.program(), solver, budget);
  }

  /** Returns a case of a pair that it cannot join, or null if it joins them all. */
  @Nullable CriticalPair unjoinedCase(CriticalPair pair) {
    return unjoinedCase(pair, List.of(pair.situation()), Set.of(), MAX_SPLITS);
  }

  /** The tokens in {@code unfired} are known, in these cases, to be missing from the history. */
  private @Nullable CriticalPair unjoinedCase(
      CriticalPair pair, List<Situation> cases, Set<State.Token> unfired, int splits) {
    for (Situation situation : cases) {
      budget.work(100 * situation.facts().size());
      for (Situation possible : invariants.narrow(situation, budget)) {
        CriticalPair narrower = pair.in(possible);
        solver.takeDoubts();
        CriticalPair stuck = meet(narrower, unfired) ? null : splitCases(narrower, unfired, splits);
        if (stuck != null) {
          return stuck;
        }
      }
    }
    return null;
  }

  private @Nullable CriticalPair splitCases(
      CriticalPair pair, Set<State.Token> unfired, int splits) {
    if (splits == 0) {
      return pair;
    }
    Situation situation = pair.situation();
    Term doubt = situation.splittable(solver.takeDoubts());
    if (doubt != null) {
      return unjoinedCase(pair, situation.split(doubt), unfired, splits - 1);
    }
    Firing claimed =
        observable
            ? machine.first(
                situation.state(),
                rules,
                firing -> !isAllowed(firing, pair, unfired) && teaches(firing, situation))
            : null;
    if (claimed == null) {
      return pair;
    }
    // The firing has happened and its equations hold, or it is still to come. Both must join.
    Set<State.Token> more = new HashSet<>(unfired);
    more.add(claimed.token());
    CriticalPair stuck =
        unjoinedCase(pair, situation.assuming(effects(claimed)), unfired, splits - 1);
    return stuck != null ? stuck : unjoinedCase(pair, List.of(situation), more, splits - 1);
  }

  private static Term effects(Firing firing) {
    return Shapes.conjunction(
        Shapes.conjuncts(firing.body()).stream()
            .filter(goal -> Shapes.is(goal, "=", 2) || goal.equals(Atom.FALSE))
            .toList());
  }

  private boolean teaches(Firing firing, Situation situation) {
    Set<Var> locals = new HashSet<>(Terms.variables(firing.body()));
    locals.removeAll(new HashSet<>(Shapes.variables(situation.state().globals())));
    return solver.ask(effects(firing), new Knowledge(situation.facts()), locals) != Truth.YES;
  }

  private boolean isAllowed(Firing firing, CriticalPair pair, Set<State.Token> unfired) {
    return pair.historyAllows(firing)
        || unfired.contains(firing.token())
        || histories.isFree(firing.rule());
  }

  /** Follows one derivation from each side, and if they miss each other, tries a few others. */
  private boolean meet(CriticalPair pair, Set<State.Token> unfired) {
    Predicate<Firing> allowed = firing -> isAllowed(firing, pair, unfired);
    return search(
            pair,
            allowed,
            Integer.MAX_VALUE,
            state -> Stream.ofNullable(machine.first(state, rules, allowed)))
        || search(
            pair,
            allowed,
            MAX_DETOURS,
            state -> machine.firings(state, rules).stream().filter(allowed));
  }

  private boolean search(
      CriticalPair pair,
      Predicate<Firing> allowed,
      int limit,
      Function<State, Stream<Firing>> choices) {
    State start = pair.situation().state();
    List<Deque<State>> frontiers =
        List.of(
            new ArrayDeque<>(List.of(machine.fire(start, pair.first()))),
            new ArrayDeque<>(List.of(machine.fire(start, pair.second()))));
    List<Set<StateKey>> reached = List.of(new HashSet<>(), new HashSet<>());
    List<Set<StateKey>> expanded = List.of(new HashSet<>(), new HashSet<>());
    for (int round = 0; round < limit && !frontiers.stream().allMatch(Deque::isEmpty); round++) {
      for (int side = 0; side < 2; side++) {
        Deque<State> frontier = frontiers.get(side);
        State state = frontier.poll();
        if (state != null
            && expanded
                .get(side)
                .add(new StateKey(state, token -> true, entry -> entry.id() <= pair.size()))) {
          StateKey key = key(state, pair, allowed);
          if (reached.get(1 - side).contains(key)) {
            return true;
          }
          reached.get(side).add(key);
          choices
              .apply(state)
              .limit(Math.max(0, limit - frontier.size()))
              .forEach(firing -> frontier.add(machine.fire(state, firing)));
        }
      }
    }
    return false;
  }

  /**
   * An absorbed firing that the history may list has left its constraints somewhere in the full
   * state. They are added for the comparison only, as no rule may count on them to be separate.
   */
  private StateKey key(State state, CriticalPair pair, Predicate<Firing> allowed) {
    budget.work(3 * state.weight());
    List<TermRule> absorbed =
        rules.stream().filter(rule -> histories.isAbsorbed(rule.index())).toList();
    List<State.Entry> old =
        state.store().stream().filter(entry -> entry.id() <= pair.size()).toList();
    List<Term> bodies =
        machine.firings(state.withStore(old), absorbed).stream()
            .filter(allowed.negate())
            .map(Firing::body)
            .toList();
    State full = bodies.isEmpty() ? state : machine.run(state, Shapes.conjunction(bodies));
    return new StateKey(
        histories.tidy(full, machine),
        token -> !histories.isAbsorbed(token.rule()),
        entry -> entry.id() <= pair.size() && histories.isRemembered(entry.constraint()));
  }
}
