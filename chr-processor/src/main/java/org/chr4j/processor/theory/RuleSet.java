package org.chr4j.processor.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** A program as the interpreter needs it. */
public final class RuleSet {
  private final Map<String, List<Sort>> signatures = new LinkedHashMap<>();
  private final Map<Sort, Set<Term>> constants = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Operators operators;

  /** Translates a program. A rule that cannot be run says so, and is not an error. */
  public RuleSet(ParsedProgram program) {
    operators = program.operatorTable();
    for (Declaration declaration : program.declarations()) {
      signatures.put(
          declaration.indicator(),
          declaration.parameters().stream().map(parameter -> Sort.of(parameter.type())).toList());
    }
    for (RuleSyntax rule : program.rules()) {
      rules.add(new Translator(this, rule.source(), new HashMap<>()).rule(rules.size(), rule));
    }
  }

  /** Returns the rules in order. */
  public List<Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  /**
   * Returns the {@code name/arity} of each declared constraint, with the sorts of its arguments.
   */
  public Map<String, List<Sort>> signatures() {
    return Collections.unmodifiableMap(signatures);
  }

  /** Returns the constants that the rules write in arguments of a sort. */
  public List<Term> constants(Sort sort) {
    return List.copyOf(constants.getOrDefault(sort, Set.of()));
  }

  /** Returns the operators to read and print with. */
  public Operators operators() {
    return operators;
  }

  /** Translates a rule that is not part of the program. */
  public Rule translate(RuleSyntax rule) {
    return new Translator(this, rule.source(), new HashMap<>()).rule(-1, rule);
  }

  /**
   * Translates a goal, as the body of a rule without heads.
   *
   * @param variables the variables by name, to which the goal adds its own
   */
  public Rule goal(Source source, Syntax goal, Map<String, Var> variables) {
    RuleSyntax rule =
        new RuleSyntax(
            source.at(goal), "goal", List.of(), List.of(), List.of(), Trees.conjuncts(goal));
    return new Translator(this, source, variables).rule(-1, rule);
  }

  void noteConstant(Sort sort, Term constant) {
    constants.computeIfAbsent(sort, key -> new LinkedHashSet<>()).add(constant);
  }

  /** Returns the sorts of a constraint's arguments. */
  List<Sort> sorts(Term constraint) {
    return signatures.getOrDefault(Shapes.indicator(constraint), List.of());
  }
}
