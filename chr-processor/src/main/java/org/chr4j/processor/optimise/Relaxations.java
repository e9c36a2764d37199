package org.chr4j.processor.optimise;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Notes the absorbed results of a screened rule by one head, and not one by one. In {@code dist(V,
 * D), edge(V, W, C) ==> dist(W, D + C)} it is enough to list an edge once for each key that it aims
 * at, and to activate it again when a distance with that key is deleted. So that there are few such
 * keys, they may depend on the other head's key, but not on its value.
 *
 * <p>Activating that head must find all that it has given. So only the rule that keeps the best may
 * remove the other head, which is of the result's kind, and only an equal one may remove this one.
 */
final class Relaxations implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan ->
            plan.withMatch(
                Rewriting.steps(
                    plan.match(),
                    step ->
                        step instanceof MatchStep.Absorb absorb && absorb.transferable()
                            ? new MatchStep.Absorb(
                                absorb.absorber(),
                                absorb.rule(),
                                true,
                                sourceOf(plan.rule(), absorb.rule(), program.rules()))
                            : step)));
  }

  /** Returns the position of the head to list, or -1 if it is no such rule. */
  private static int sourceOf(Rule rule, Rule keeper, RuleSet rules) {
    Step.Tell result = Objects.requireNonNull(rule.soleResult());
    List<Integer> key = Objects.requireNonNull(Contest.of(keeper)).key();
    List<Symbol> kinds = rule.heads().stream().map(Head::symbol).toList();
    if (kinds.size() != 2 || Collections.frequency(kinds, result.symbol()) != 1) {
      return -1;
    }
    int source = 1 - kinds.indexOf(result.symbol());
    Set<Local> stable = new HashSet<>(rule.heads().get(source).variables());
    key.forEach(at -> stable.addAll(rule.heads().get(1 - source).arguments().get(at).variables()));
    boolean suffices =
        key.stream().allMatch(at -> stable.containsAll(result.inputs().get(at).locals()))
            && rules.removersOf(result.symbol()).allMatch(other -> other.index() == keeper.index())
            && rules.removersOf(kinds.get(source)).allMatch(Contest::dropsDuplicates);
    return suffices ? source : -1;
  }
}
