package org.chr4j.processor.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.Trees;
import org.chr4j.processor.theory.Rule;
import org.chr4j.processor.theory.RuleSet;
import org.chr4j.processor.theory.Undecidable;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Var;

/**
 * A goal that has been read.
 *
 * @param rule the goal as the body of a rule without heads
 * @param variables its named variables
 */
record Goal(String text, Rule rule, List<Var> variables) {
  /** Reads the conjunction of some texts. */
  static Goal read(RuleSet program, List<String> parts) {
    String text =
        parts.stream()
            .map(part -> "(" + bare(program, part) + ")")
            .collect(Collectors.joining(", "));
    Map<String, Var> variables = new LinkedHashMap<>();
    Rule rule;
    try {
      rule = program.goal(new Source(text, null, 0), parse(program, text), variables);
    } catch (Undecidable tooLarge) {
      throw new IllegalArgumentException("cannot read the goal: " + tooLarge.reason(), tooLarge);
    }
    if (rule.foreign() != null) {
      throw new IllegalArgumentException("the goal " + rule.foreign());
    }
    return new Goal(text, rule, List.copyOf(variables.values()));
  }

  /** Returns a goal without its period and comments around it. */
  private static String bare(RuleSet program, String text) {
    Syntax goal = parse(program, text);
    return Trees.conjuncts(Trees.is(goal, "?-", 1) ? Trees.argument(goal, 0) : goal).stream()
        .map(part -> "(" + text.substring(part.start(), part.end()) + ")")
        .collect(Collectors.joining(", "));
  }

  private static Syntax parse(RuleSet program, String text) {
    try {
      TermReader reader = new TermReader(text, program.operators(), false);
      Syntax goal = reader.next();
      if (goal == null || reader.next() != null) {
        throw new IllegalArgumentException("expected one goal, with commas between its parts");
      }
      return goal;
    } catch (SyntaxException error) {
      throw new IllegalArgumentException("cannot read the goal: " + error.getMessage(), error);
    }
  }
}
