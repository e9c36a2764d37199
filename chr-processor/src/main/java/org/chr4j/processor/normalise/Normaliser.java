package org.chr4j.processor.normalise;

import java.util.List;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;

/**
 * Applies the normal forms in turn. None changes what a rule does, nor the errors that it raises.
 */
public final class Normaliser {
  private Normaliser() {}

  /** Returns the rules in normal form. */
  public static RuleSet normalise(RuleSet rules) {
    List<Rule> normal =
        rules.rules().stream()
            .map(Comparisons::normalise)
            .map(Alternatives::split)
            .map(SharedVariables::introduce)
            .toList();
    // An aggregate between two rules would see what the first has left.
    return rules.with(normal.stream().anyMatch(Rule::reads) ? normal : TieBreaks.merge(normal));
  }
}
