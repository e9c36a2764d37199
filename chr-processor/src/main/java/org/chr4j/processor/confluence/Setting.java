package org.chr4j.processor.confluence;

import java.util.Comparator;
import java.util.List;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.theory.Rule;
import org.chr4j.processor.theory.RuleSet;

/**
 * What every part of one check needs.
 *
 * @param rules the rules that the theory covers, those that remove before those that only add
 */
record Setting(
    RuleSet program, List<Rule> rules, Invariants invariants, boolean observable, int maxSteps) {
  static Setting of(
      RuleSet program, List<RuleSyntax> invariants, boolean observable, int maxSteps) {
    List<Rule> covered =
        program.rules().stream()
            .filter(rule -> rule.obstacle() == null)
            .sorted(Comparator.comparing(Rule::propagates))
            .toList();
    return new Setting(program, covered, new Invariants(program, invariants), observable, maxSteps);
  }
}
