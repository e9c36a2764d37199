package org.chr4j.processor.normalise;

import java.util.List;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;

/**
 * Makes two of {@code absent(c(Y, J) | Y < X ; Y =:= X, J < I)}, one for each alternative, so that
 * each can have its index. Nothing in the guard may throw, as one alternative can protect the next.
 */
final class Alternatives {
  private static final int MOST = 4;

  private Alternatives() {}

  static Rule split(Rule rule) {
    List<Rule.Absence> absences =
        rule.absences().stream().flatMap(absence -> split(absence, rule).stream()).toList();
    return new Rule(
        rule.index(), rule.name(), rule.place(), rule.heads(), rule.guard(), absences, rule.body());
  }

  private static List<Rule.Absence> split(Rule.Absence absence, Rule rule) {
    List<Step> guard = absence.guard();
    Step choice = guard.stream().filter(Step.Any.class::isInstance).findFirst().orElse(null);
    if (choice == null
        || !choice.outputs().isEmpty()
        || choice.blocks().size() > MOST
        || Steps.risk(guard) != Operator.Risk.NONE
        || !Steps.areStable(guard)) {
      return List.of(absence);
    }
    int at = guard.indexOf(choice);
    return choice.blocks().stream()
        .map(
            branch ->
                Steps.concat(
                    Steps.concat(guard.subList(0, at), branch),
                    guard.subList(at + 1, guard.size())))
        .map(
            steps -> new Rule.Absence(absence.text(), absence.heads(), steps).apart(rule.matched()))
        .toList();
  }
}
