package org.chr4j.processor.reasoning.confluence;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.reasoning.theory.Assumptions;
import org.chr4j.processor.reasoning.theory.BuiltinSolver;
import org.chr4j.processor.reasoning.theory.Comparisons;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.Knowledge;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Truth;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Some constraints over unknowns, standing for every state that contains an instance of them.
 *
 * @param carried terms that follow along when the unknowns are narrowed, such as rule bodies
 */
record Situation(List<Term> constraints, List<Term> facts, List<Term> carried) {
  /** Returns the cases in which a condition holds. */
  List<Situation> assuming(Term condition) {
    return Assumptions.assume(condition, new Knowledge(facts)).stream()
        .map(
            known ->
                new Situation(
                    known.resolve(constraints),
                    known.facts().stream().filter(fact -> !fact.isGround()).toList(),
                    known.resolve(carried)))
        .toList();
  }

  /** Returns the cases in which a comparison holds, and those in which it does not. */
  List<Situation> split(Term comparison) {
    return Shapes.concat(assuming(comparison), assuming(Comparisons.opposite(comparison)));
  }

  /** Returns the first of some comparisons that is either true or false in each instance. */
  @Nullable Term splittable(List<Term> comparisons) {
    List<Term> unknowns = state().globals();
    return comparisons.stream()
        .filter(
            test ->
                unknowns.containsAll(Terms.variables(test)) && Comparisons.isOrdered(test, facts))
        .filter(
            test -> new BuiltinSolver(true).ask(test, new Knowledge(facts), Set.of()) == Truth.OPEN)
        .findFirst()
        .orElse(null);
  }

  State state() {
    return State.of(constraints, facts);
  }

  /** Returns the most general situations in which a rule fires. Each carries the rule's body. */
  static List<Situation> enabling(TermRule rule) {
    TermRule copy = rule.renamed();
    return new Situation(copy.patterns(), List.of(), List.of(copy.body())).assuming(copy.guard());
  }

  /** Returns the firing of a rule in a situation that {@link #enabling} gave. */
  Firing firingOf(TermRule rule) {
    return new Firing(
        rule, IntStream.rangeClosed(1, rule.heads().size()).boxed().toList(), carried.get(0));
  }
}
