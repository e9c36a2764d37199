package org.chr4j.processor.reasoning.confluence;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Comparisons;
import org.chr4j.processor.reasoning.theory.Knowledge;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Truth;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.processor.reasoning.theory.Unknown;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/**
 * Shows that a firing keeps the invariants. If one broke, a constraint that the body added would
 * fill one of its heads, and the others would have been in the state before. So each such overlap
 * must come from a state that was excluded already, or satisfy the invariant's body.
 */
final class Preservation {
  private static final int MAX_SPLITS = 5;

  private final Invariants invariants;
  private final Budget budget;
  private final BuiltinSolver solver = new BuiltinSolver(true);
  private final Machine machine;

  Preservation(TermProgram program, Invariants invariants, Budget budget) {
    this.invariants = invariants;
    this.budget = budget;
    machine = new Machine(program, solver, budget);
  }

  /** Throws {@link Undecidable} unless it shows that a rule keeps every invariant. */
  void require(TermRule rule) {
    Situation.enabling(rule).forEach(situation -> require(rule, situation, MAX_SPLITS));
  }

  private void require(TermRule rule, Situation situation, int splits) {
    for (Situation before : invariants.narrow(situation, budget)) {
      solver.takeDoubts();
      List<State> results = outcomes(machine.fire(before.state(), before.firingOf(rule)));
      if (results.stream()
          .flatMap(state -> state.waiting().stream())
          .allMatch(Comparisons::isComparison)) {
        results.forEach(after -> require(rule, before, after));
        continue;
      }
      Term doubt = before.splittable(solver.takeDoubts());
      if (doubt == null || splits == 0) {
        throw new Undecidable("what its body adds depends on values that are not known");
      }
      before.split(doubt).forEach(narrower -> require(rule, narrower, splits - 1));
    }
  }

  private List<State> outcomes(State state) {
    List<State> branches = machine.branches(state);
    if (branches.isEmpty()) {
      return state.failed() ? List.of() : List.of(state);
    }
    return branches.stream().flatMap(branch -> outcomes(branch).stream()).toList();
  }

  private void require(TermRule rule, Situation before, State after) {
    List<Term> unknowns = before.state().globals();
    Map<Var, Term> values = new HashMap<>();
    Set<Term> untouched = new HashSet<>();
    boolean binds = false;
    for (int i = 0; i < unknowns.size(); i++) {
      Term value = after.globals().get(i);
      values.put((Var) unknowns.get(i), value);
      binds |=
          !Unknown.sortOf(unknowns.get(i)).isGround()
              && !(value.equals(unknowns.get(i)) && untouched.add(value));
    }
    List<Term> heads =
        before.constraints().stream().map(head -> Shapes.instantiate(head, values)).toList();
    for (TermRule invariant : invariants.rules()) {
      if (binds && invariants.isSensitiveToBindings(invariant)) {
        throw new Undecidable("it binds a variable, which may break " + text(invariant));
      }
    }
    for (TermRule invariant : invariants.rules()) {
      TermRule copy = invariant.renamed();
      List<State.Entry> store = after.store();
      Overlaps.forEach(
          after.constraints(),
          copy.patterns(),
          budget,
          overlap -> {
            if (overlap.ids().stream()
                .anyMatch(
                    id -> id <= store.size() && store.get(id - 1).id() > rule.heads().size())) {
              List<Term> context =
                  overlap.constraints().subList(store.size(), overlap.constraints().size());
              Situation source =
                  new Situation(Shapes.concat(heads, context), after.facts(), List.of(copy.body()));
              if (!isHarmless(
                  source,
                  Shapes.conjunction(Shapes.concat(overlap.equations(), List.of(copy.guard()))))) {
                throw new Undecidable("it may break " + text(invariant));
              }
            }
          });
    }
  }

  private boolean isHarmless(Situation source, Term match) {
    budget.step();
    return source.assuming(match).stream()
        .flatMap(situation -> invariants.narrow(situation, budget).stream())
        .allMatch(
            left ->
                solver.ask(left.carried().get(0), new Knowledge(left.facts()), Set.of())
                    == Truth.YES);
  }

  private static String text(TermRule invariant) {
    Place place = invariant.place();
    return place.source().text().substring(place.start(), place.end()).replaceAll("\\s+", " ");
  }
}
