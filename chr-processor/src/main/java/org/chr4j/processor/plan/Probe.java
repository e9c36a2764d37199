package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;

/**
 * Tests a rule on given constraints, for a trace that explains why it does not fire.
 *
 * @param conditions the steps of each conjunct of the guard, then of each {@code absent}
 */
public record Probe(Rule rule, List<Local> heads, List<Step> match, List<List<Step>> conditions) {
  /** Lowers a rule. */
  public static Probe of(Rule rule) {
    Join join = new Join(Set.of(), List.of());
    List<Local> heads = new ArrayList<>();
    for (Head head : rule.heads()) {
      heads.add(Local.node("head" + (heads.size() + 1), head.symbol()));
      join.match(head, heads.get(heads.size() - 1));
    }
    List<List<Step>> conditions =
        new ArrayList<>(rule.guard().stream().map(Rule.Condition::steps).toList());
    Set<Local> bound = new HashSet<>(join.bound());
    rule.guardSteps().forEach(step -> bound.addAll(step.outputs()));
    rule.absences()
        .forEach(
            absence ->
                conditions.add(
                    List.of(
                        Lowering.absent(absence, bound, heads, Join.Order.WRITTEN, List.of()))));
    // After a walk, a condition holds if some element meets it and all that come before it.
    List<Step> walked = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      if (!walked.isEmpty() || !Steps.positions(conditions.get(i)).isEmpty()) {
        walked.addAll(conditions.get(i));
        conditions.set(i, List.of(new Step.None(List.of(new Step.None(List.copyOf(walked))))));
      }
    }
    return new Probe(rule, List.copyOf(heads), join.steps(), List.copyOf(conditions));
  }
}
