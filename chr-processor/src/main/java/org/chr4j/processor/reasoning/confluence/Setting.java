package org.chr4j.processor.reasoning.confluence;

import java.util.Comparator;
import java.util.List;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;

/**
 * What every part of one check needs.
 *
 * @param rules the rules that the theory covers, those that remove before those that only add
 */
record Setting(
    TermProgram program,
    List<TermRule> rules,
    Invariants invariants,
    boolean observable,
    int maxSteps) {
  static Setting of(TermProgram program, List<Rule> invariants, boolean observable, int maxSteps) {
    List<TermRule> covered =
        program.rules().stream()
            .filter(rule -> rule.obstacle() == null)
            .sorted(Comparator.comparing(TermRule::propagates))
            .toList();
    return new Setting(program, covered, new Invariants(program, invariants), observable, maxSteps);
  }
}
