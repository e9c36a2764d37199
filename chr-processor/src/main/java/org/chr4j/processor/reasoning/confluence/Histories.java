package org.chr4j.processor.reasoning.confluence;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Machine;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.Sort;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.processor.reasoning.theory.Unknown;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/**
 * What a propagation history says about a state that a goal has reached.
 *
 * <p>A rule is <em>absorbed</em> if all that its body does is still to be seen in every later
 * state. That is so for equations. It is so for a constraint that is <em>lasting</em>: duplicates
 * of it are removed, and it is otherwise removed only where it has become trivial, like {@code
 * leq(X, X)}. For such a rule it makes no difference whether the history lists a firing: to fire
 * again is to change nothing, or to add what is removed at once. States may then be compared
 * without those entries, by Huet's lemma on confluence modulo an equivalence.
 */
final class Histories {
  private final TermProgram program;
  private final List<TermRule> rules;
  private final Set<Integer> absorbed = new HashSet<>();
  private final Set<String> lasting = new HashSet<>();

  /** The constraints that occur in history entries that matter. */
  private final Set<String> remembered = new HashSet<>();

  /** Studies some rules. The classic test knows nothing of reachable states, so absorbs none. */
  Histories(TermProgram program, List<TermRule> rules, boolean observable, Budget budget) {
    this.program = program;
    this.rules = rules;
    List<TermRule> propagations = rules.stream().filter(TermRule::propagates).toList();
    if (observable) {
      Machine machine = new Machine(program, new BuiltinSolver(true), budget);
      propagations.stream()
          .flatMap(rule -> added(rule).stream())
          .distinct()
          .filter(indicator -> lasts(indicator, machine))
          .forEach(lasting::add);
      propagations.stream().filter(this::isRepeatable).forEach(rule -> absorbed.add(rule.index()));
    }
    do {
      for (TermRule rule : propagations) {
        if (!absorbed.contains(rule.index()) || !lasting.containsAll(added(rule))) {
          absorbed.remove(rule.index());
          rule.patterns().forEach(pattern -> remembered.add(Shapes.indicator(pattern)));
        }
      }
    } while (lasting.removeAll(remembered));
  }

  /** Returns whether a firing may be taken whatever the history says: it only adds equations. */
  boolean isFree(TermRule rule) {
    return isAbsorbed(rule.index()) && added(rule).isEmpty();
  }

  boolean isAbsorbed(int rule) {
    return absorbed.contains(rule);
  }

  /** Returns whether copies of a constraint can differ by their history with unseen partners. */
  boolean isRemembered(Term constraint) {
    return remembered.contains(Shapes.indicator(constraint));
  }

  /** Removes the duplicate and the trivial among the lasting constraints, as the rules can. */
  State tidy(State state, Machine machine) {
    Set<Term> seen = new HashSet<>();
    return state.withStore(
        state.store().stream()
            .filter(
                entry ->
                    !lasting.contains(Shapes.indicator(entry.constraint()))
                        || (seen.add(entry.constraint())
                            && !vanishes(entry.constraint(), state.facts(), machine)))
            .toList());
  }

  private static List<String> added(TermRule rule) {
    return Shapes.conjuncts(rule.body()).stream()
        .map(Shapes::told)
        .filter(Objects::nonNull)
        .map(Shapes::indicator)
        .toList();
  }

  /** Returns whether a body runs at once, and the same match always gives the same constraints. */
  private boolean isRepeatable(TermRule rule) {
    Set<Var> fixed =
        new HashSet<>(Shapes.variables(Shapes.concat(rule.patterns(), List.of(rule.guard()))));
    Set<Var> ground =
        fixed.stream()
            .filter(v -> Unknown.sortOf(v).isGround())
            .collect(Collectors.toCollection(HashSet::new));
    for (Term goal : Shapes.conjuncts(rule.body())) {
      Term constraint = Shapes.told(goal);
      if (constraint != null) {
        List<Sort> sorts = program.sorts(Shapes.indicator(constraint));
        for (int i = 0; i < sorts.size(); i++) {
          if (!(sorts.get(i).isGround() ? ground : fixed)
              .containsAll(Terms.variables(Shapes.arg(constraint, i)))) {
            return false;
          }
        }
      } else if (Shapes.is(goal, "is", 2)
          && ground.containsAll(Terms.variables(Shapes.arg(goal, 1)))) {
        ground.addAll(Terms.variables(goal));
        fixed.addAll(ground);
      } else if (!Shapes.is(goal, "=", 2) && !goal.equals(Atom.FALSE)) {
        return false;
      }
    }
    return true;
  }

  private boolean lasts(String indicator, Machine machine) {
    Term general =
        Shapes.build(
            indicator.substring(0, indicator.lastIndexOf('/')),
            program.sorts(indicator).stream().map(sort -> new Unknown("_", sort)).toList());
    try {
      return shrinks(State.of(List.of(general, general), List.of()), List.of(general), machine)
          && rules.stream().allMatch(rule -> spares(rule, general, machine));
    } catch (Undecidable | EvaluationException notShown) {
      return false;
    }
  }

  private boolean spares(TermRule rule, Term general, Machine machine) {
    if (rule.heads().stream()
        .noneMatch(head -> head.removed() && Shapes.sameFunctor(head.pattern(), general))) {
      return true;
    }
    return Situation.enabling(rule).stream()
        .allMatch(
            situation -> {
              State after =
                  machine.fire(
                      situation.state().withGlobals(situation.constraints()),
                      situation.firingOf(rule));
              return after.globals().stream()
                  .allMatch(
                      head ->
                          !Shapes.sameFunctor(head, general)
                              || after.constraints().contains(head)
                              || vanishes(head, after.facts(), machine));
            });
  }

  private boolean vanishes(Term constraint, List<Term> facts, Machine machine) {
    return shrinks(State.of(List.of(constraint), facts), List.of(), machine);
  }

  /** Returns whether a rule with an empty body leaves just the given constraints. */
  private boolean shrinks(State state, List<Term> left, Machine machine) {
    return machine.first(
            state,
            rules,
            firing ->
                Shapes.conjuncts(firing.body()).isEmpty()
                    && machine.fire(state, firing).constraints().equals(left))
        != null;
  }
}
