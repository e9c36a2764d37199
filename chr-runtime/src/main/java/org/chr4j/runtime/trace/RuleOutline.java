package org.chr4j.runtime.trace;

import java.util.List;

/**
 * For generated code: what a trace needs to know of a rule.
 *
 * @param name its name, given or made up
 * @param text its source text
 * @param heads the canonical text of each head, kept ones first, with the rule's variable names; a
 *     negative literal is {@code not(c(X))}, an enum constant the atom of its name, and any other
 *     Java constant {@code _}
 * @param keptHeads how many of the heads are kept
 * @param conditions the source text of each conjunct of the guard, then of each {@code absent}
 */
public record RuleOutline(
    String name, String text, List<String> heads, int keptHeads, List<String> conditions) {
  public RuleOutline {
    heads = List.copyOf(heads);
    conditions = List.copyOf(conditions);
  }
}
