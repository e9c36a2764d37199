package org.chr4j.runtime.engine;

/**
 * Identifies a rule at run time.
 *
 * @param index the rule's place in its program, from 0; negative for work that no rule does
 * @param name its name, given or made up
 */
public record RuleId(int index, String name) {
  /** Stands for a goal given from outside. */
  public static final RuleId GOAL = new RuleId(-1, "the goal");
}
