package org.chr4j.shell.lmntal.translate;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A program in CHR.
 *
 * @param declarations as {@code @Constraint} takes them, with the simple names of the graph's
 *     classes
 */
public record Translation(
    List<String> declarations, String rules, List<Relation> relations, List<Anchor> anchors) {

  /** Starts the comment before the CHR rules of each LMNtal rule. */
  static final String HEADING = "% The rule at ";

  /** Returns the number of the rule that a line of the CHR rules comes from. */
  public int ruleAt(int line) {
    return (int) rules.lines().limit(line).filter(text -> text.startsWith(HEADING)).count() - 1;
  }

  /** Returns it all as text for a person to read. */
  public String listing() {
    return declarations.stream().map(line -> "% " + line + "\n").collect(Collectors.joining())
        + "\n"
        + rules;
  }
}
