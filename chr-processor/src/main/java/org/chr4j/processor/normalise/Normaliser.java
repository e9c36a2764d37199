package org.chr4j.processor.normalise;

import org.chr4j.processor.ir.RuleSet;

/**
 * Applies the normal forms in turn. None changes what a rule does, nor the errors that it raises.
 */
public final class Normaliser {
  private Normaliser() {}

  /** Returns the rules in normal form. */
  public static RuleSet normalise(RuleSet rules) {
    return rules.with(
        TieBreaks.merge(
            rules.rules().stream()
                .map(Comparisons::normalise)
                .map(Alternatives::split)
                .map(SharedVariables::introduce)
                .toList()));
  }
}
