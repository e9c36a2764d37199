package org.chr4j.processor.confluence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Trees;
import org.chr4j.processor.theory.Budget;
import org.chr4j.processor.theory.Firing;
import org.chr4j.processor.theory.Knowledge;
import org.chr4j.processor.theory.Machine;
import org.chr4j.processor.theory.Rule;
import org.chr4j.processor.theory.RuleSet;
import org.chr4j.processor.theory.Shapes;
import org.chr4j.processor.theory.Solver;
import org.chr4j.processor.theory.Sort;
import org.chr4j.processor.theory.State;
import org.chr4j.processor.theory.Truth;
import org.chr4j.processor.theory.Unknown;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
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
  private static final Set<String> CONCLUSIONS =
      Set.of(
          "false/0", "fail/0", "=/2", "==/2", "\\=/2", "</2", ">/2", "=</2", "<=/2", ">=/2",
          "=:=/2", "=\\=/2");

  private final RuleSet program;
  private final List<Rule> rules;

  Invariants(RuleSet program, List<RuleSyntax> invariants) {
    this.program = program;
    rules = invariants.stream().map(this::read).toList();
  }

  List<Rule> rules() {
    return rules;
  }

  /** Returns the cases of a situation that are not known to break an invariant. */
  List<Situation> narrow(Situation situation, Budget budget) {
    Deque<Situation> pending = new ArrayDeque<>(List.of(situation));
    List<Situation> cases = new ArrayList<>();
    while (!pending.isEmpty()) {
      Situation next = pending.pop();
      Firing unmet = unmet(next.state(), new Solver(true), budget);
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
    return unmet(state, new Solver(false), budget) == null;
  }

  /** Returns whether a binding can make an invariant match constraints that it did not match. */
  boolean isSensitiveToBindings(Rule invariant) {
    Set<Term> used = new HashSet<>(Terms.variables(invariant.guard()));
    for (Term pattern : invariant.patterns()) {
      List<Sort> sorts = program.signatures().getOrDefault(Shapes.indicator(pattern), List.of());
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

  private @Nullable Firing unmet(State state, Solver solver, Budget budget) {
    return new Machine(program, solver, budget)
        .first(
            state,
            rules,
            firing ->
                solver.ask(firing.body(), new Knowledge(state.facts()), Set.of()) != Truth.YES);
  }

  private Rule read(RuleSyntax invariant) {
    Source source = invariant.source();
    for (RuleSyntax.Head head : invariant.heads()) {
      String indicator = Trees.indicator(head.constraint());
      if (!program.signatures().containsKey(indicator)) {
        throw Message.UNKNOWN_CONSTRAINT
            .at(source.at(head.constraint()), indicator)
            .suggesting(indicator, program.signatures().keySet())
            .reject();
      }
    }
    Set<String> known = new HashSet<>();
    Shapes.concat(
            invariant.heads().stream().map(RuleSyntax.Head::constraint).toList(), invariant.guard())
        .forEach(part -> Trees.variables(part).forEach(variable -> known.add(variable.name())));
    for (Syntax goal : invariant.body()) {
      if (!CONCLUSIONS.contains(Trees.indicator(goal))
          || program.signatures().containsKey(Trees.indicator(goal))) {
        throw malformed(
            source.at(goal),
            "its body must be false, or equations and comparisons that hold already");
      }
      for (Syntax.Variable variable : Trees.variables(goal)) {
        if (variable.name().equals("_") || !known.contains(variable.name())) {
          throw malformed(source.at(variable), variable.name() + " occurs in no head");
        }
      }
    }
    // The body is asked, never told, so it is judged as part of the guard.
    Rule asked =
        program.translate(
            new RuleSyntax(
                invariant.place(),
                invariant.name(),
                invariant.heads(),
                invariant.absences(),
                Shapes.concat(invariant.guard(), invariant.body()),
                List.of()));
    String reason = asked.foreign() != null ? asked.foreign() : asked.unstable();
    if (reason != null) {
      throw malformed(invariant.place(), "it " + reason);
    }
    Rule rule = program.translate(invariant);
    if (!rule.propagates() && !rule.body().equals(Atom.FALSE)) {
      throw malformed(invariant.place(), "it removes nothing, so write it with ==>");
    }
    return rule;
  }

  private static Rejection malformed(Place place, String reason) {
    return Message.BAD_HANDLER_OPTION.at(place, "this is not an invariant: " + reason).reject();
  }
}
