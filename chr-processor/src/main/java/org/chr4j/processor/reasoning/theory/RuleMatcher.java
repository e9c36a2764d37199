package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Finds the ways in which one rule can fire in one state. */
final class RuleMatcher {
  /** The values of the rule's variables, and the integer equations that the match rests on. */
  private record Match(Map<Var, Term> values, List<Integer> ids, List<Term> conditions) {}

  private final TermRule rule;
  private final State state;
  private final BuiltinSolver solver;
  private final Budget budget;

  RuleMatcher(TermRule rule, State state, BuiltinSolver solver, Budget budget) {
    this.rule = rule;
    this.state = state;
    this.solver = solver;
    this.budget = budget;
  }

  /** Returns whether the heads alone match. */
  boolean headsMatch() {
    return extend(rule.patterns(), new Match(Map.of(), List.of(), List.of()), match -> true);
  }

  /** Offers the firings that the history allows until one is accepted, and says whether one was. */
  boolean anyFiring(Predicate<Firing> accept) {
    return extend(
        rule.patterns(),
        new Match(Map.of(), List.of(), List.of()),
        match -> {
          if (state.history().contains(new State.Token(rule.index(), match.ids()))) {
            return false;
          }
          Knowledge knowledge = new Knowledge(state.facts());
          Map<Var, Term> values = new HashMap<>(match.values());
          return holds(rule.guard(), match, values, knowledge)
              && !isBlocked(match.ids(), values, knowledge)
              && accept.test(
                  new Firing(
                      rule,
                      match.ids(),
                      knowledge.resolve(Shapes.instantiate(rule.body(), values))));
        });
  }

  /** A negated head may use what the guard has computed. */
  private boolean isBlocked(List<Integer> ids, Map<Var, Term> values, Knowledge knowledge) {
    Match match = new Match(new HashMap<>(values), ids, List.of());
    match.values().replaceAll((variable, value) -> knowledge.resolve(value));
    return rule.absences().stream()
        .anyMatch(
            absence ->
                extend(
                    absence.patterns(),
                    match,
                    found ->
                        holds(
                            absence.guard(),
                            found,
                            new HashMap<>(found.values()),
                            new Knowledge(state.facts()))));
  }

  private boolean holds(Term guard, Match match, Map<Var, Term> values, Knowledge knowledge) {
    if (match.conditions().isEmpty() && guard.equals(Atom.TRUE)) {
      return true;
    }
    budget.work(5 + 10 * state.facts().size() * state.facts().size());
    Term test =
        Shapes.conjunction(
            Shapes.concat(match.conditions(), List.of(Shapes.instantiate(guard, values))));
    Set<Var> locals = new HashSet<>();
    values.forEach(
        (variable, value) -> {
          if (!match.values().containsKey(variable)) {
            locals.add((Var) value);
          }
        });
    return solver.ask(test, knowledge, locals) == Truth.YES;
  }

  private boolean extend(List<Term> patterns, Match match, Predicate<Match> done) {
    if (patterns.isEmpty()) {
      return done.test(match);
    }
    for (State.Entry entry : state.store()) {
      budget.work(1);
      if (Shapes.sameFunctor(patterns.get(0), entry.constraint())
          && !match.ids().contains(entry.id())) {
        Match next =
            new Match(
                new HashMap<>(match.values()),
                Shapes.concat(match.ids(), List.of(entry.id())),
                new ArrayList<>(match.conditions()));
        if (matches(patterns.get(0), entry.constraint(), next)
            && extend(patterns.subList(1, patterns.size()), next, done)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean matches(Term pattern, Term term, Match match) {
    if (pattern instanceof Compound compound && compound.hasVariables()) {
      return Shapes.sameFunctor(pattern, term)
          && IntStream.range(0, compound.arity())
              .allMatch(i -> matches(compound.arg(i), Shapes.arg(term, i), match));
    }
    Term wanted =
        pattern instanceof Var variable ? match.values().putIfAbsent(variable, term) : pattern;
    if (wanted == null || wanted.equals(term)) {
      return true;
    }
    return SymbolicValues.isInteger(wanted)
        && SymbolicValues.isInteger(term)
        && !(wanted.isGround() && term.isGround())
        && match.conditions().add(Compound.of("=:=", term, wanted));
  }
}
